/** Whole reports. */
package myosintracker.report.pages;
