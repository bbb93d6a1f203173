/**
 * The background and the ellipses of a frame, which both methods use: source extraction as SExtractor (Bertin and
 * Arnouts 1996) defines it and SEP 1.2 (Barbary 2016) carries it out, on data structures of our own.
 */
package myosintracker.extraction;
