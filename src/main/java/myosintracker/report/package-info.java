/** Results as pictures and pages. */
package myosintracker.report;
