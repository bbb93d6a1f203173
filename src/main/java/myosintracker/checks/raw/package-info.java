/** Checks of a raw movie and of its corrections. */
package myosintracker.checks.raw;
