/**
 * Myosin Tracker. The API, which later releases keep working, is {@link myosintracker.MyosinTracker} and the types in
 * its signatures, as docs/scripting.md lists them. Other classes are public only so that the packages can reach each
 * other.
 */
package myosintracker;
