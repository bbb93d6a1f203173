/** Landings and dwell times, with cut tracks censored. */
package myosintracker.statistics.dwell;
