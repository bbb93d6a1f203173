/** The refined method: one model of the movie, stated in docs/refined.md and in {@code model}, and a search for its best fit. */
package myosintracker.refined;
