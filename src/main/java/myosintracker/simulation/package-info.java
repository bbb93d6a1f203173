/**
 * The one simulator: movies of known truth for the demo and the tests, and the filaments that validation plants. Its
 * scenes include effects that the refined method does not model.
 */
package myosintracker.simulation;
