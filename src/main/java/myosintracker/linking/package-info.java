/** From spots to tracks, the choice of tracks for statistics, and the drift that they share. */
package myosintracker.linking;
