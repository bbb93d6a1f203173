/** Plots in the project's style. */
package myosintracker.report.plot;
