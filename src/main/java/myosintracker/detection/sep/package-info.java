/**
 * The published detector: source extraction as SExtractor (Bertin and Arnouts 1996) defines it and SEP 1.2 (Barbary
 * 2016) carries it out, on data structures of our own that grow as needed.
 */
package myosintracker.detection.sep;
