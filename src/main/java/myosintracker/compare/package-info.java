/** Statistics in which each movie is one observation. */
package myosintracker.compare;
