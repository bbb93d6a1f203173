/** The command line. */
package myosintracker.cli;
