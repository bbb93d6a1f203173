/** Movies of known truth, for the demo and the tests. They include effects that the refined method does not model. */
package myosintracker.simulation;
