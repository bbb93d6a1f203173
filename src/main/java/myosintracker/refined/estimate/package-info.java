/** The figures of each state, allowing for noise, gaps and cut tracks. */
package myosintracker.refined.estimate;
