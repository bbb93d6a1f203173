/** Forms of settings, and the preview under them. */
package myosintracker.imagej.dialogs;
