/** The paper's assumptions, each held against the movie. */
package myosintracker.published.checks;
