/** Which image files make one recording, and in what order. */
package myosintracker.io.folders;
