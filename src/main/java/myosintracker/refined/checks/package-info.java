/** The refined model's assumptions, each held against the movie. */
package myosintracker.refined.checks;
