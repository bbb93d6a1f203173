/** What all formats share: checked reads, sample types, and the series of planes that each reader gives. */
package myosintracker.io.planes;
