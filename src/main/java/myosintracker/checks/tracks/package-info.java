/** Checks of the tracks of a finished run. */
package myosintracker.checks.tracks;
