/** Learns from a movie's tracks what its filaments look like, how long they stay and how they move. */
package myosintracker.validation.learn;
