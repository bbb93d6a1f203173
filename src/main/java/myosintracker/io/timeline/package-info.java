/** Time stamps, and the even frames that they imply. */
package myosintracker.io.timeline;
