/** Where the figures of a run may mislead. Each check is one class, and gives a {@code Finding} whether it passes or not. */
package myosintracker.checks;
