/** Distributions, and mean-squared changes against lag. */
package myosintracker.statistics.curves;
