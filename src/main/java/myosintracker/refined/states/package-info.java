/** Fits the model of motion to the tracks, and gives each step the probability of each state. */
package myosintracker.refined.states;
