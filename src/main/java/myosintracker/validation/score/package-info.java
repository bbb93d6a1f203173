/** Holds what the tracker found against the planted truth. */
package myosintracker.validation.score;
