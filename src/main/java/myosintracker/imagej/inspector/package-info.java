/** The window for going through the tracks of a result. */
package myosintracker.imagej.inspector;
