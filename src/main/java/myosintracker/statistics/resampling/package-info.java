/** Sums over tracks, and the errors of any formula of them. */
package myosintracker.statistics.resampling;
