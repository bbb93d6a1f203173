/** Movies as streams of frames, with their scales and regions. */
package myosintracker.movie;
