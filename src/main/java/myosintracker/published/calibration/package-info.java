/** The paper's ways to its thresholds and its errors, for a new experiment. */
package myosintracker.published.calibration;
