/** Movies as streams of frames, with their calibration, and the corrections that raw iSCAT frames need. */
package myosintracker.movie;
