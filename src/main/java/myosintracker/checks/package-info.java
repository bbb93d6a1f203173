/**
 * Where the figures of a run may mislead. Each check is one class, and gives a {@code Finding} whether it passes or
 * not. These hold for any method; each method has more of its own.
 */
package myosintracker.checks;
