/** A result as tables and JSON, and those files read back. */
package myosintracker.results;
