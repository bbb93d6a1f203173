/** The filaments drawn over the movie, for every front end. */
package myosintracker.report.overlay;
