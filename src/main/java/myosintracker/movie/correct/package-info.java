/** From the frames of a camera to contrast: flat field, laser power, sliding median and averaging. */
package myosintracker.movie.correct;
