/** Checks of the frames as the detector sees them. */
package myosintracker.checks.frames;
