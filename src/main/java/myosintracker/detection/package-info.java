/** From a movie to the ellipses in each of its frames. */
package myosintracker.detection;
