/** PNG frames. */
package myosintracker.io.png;
