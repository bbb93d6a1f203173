/** The parts of a report that show numbers. */
package myosintracker.report.sections;
