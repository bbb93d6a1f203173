/** The parts of a report that show the movie itself. */
package myosintracker.report.pictures;
