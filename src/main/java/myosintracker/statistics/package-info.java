/** From segmented tracks to estimates with uncertainties, in micrometres and seconds. Only {@code Estimate} is API. */
package myosintracker.statistics;
