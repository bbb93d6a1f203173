/** The values that every later stage shares: spots with their measurements, tracks, their states and segments. */
package myosintracker.track;
