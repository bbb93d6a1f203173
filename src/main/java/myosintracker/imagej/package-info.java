/** The Plugins > Myosin Tracker menu, its macro keys, and the SciJava command, which alone is API. */
package myosintracker.imagej;
