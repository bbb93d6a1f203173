/** Plants filaments of known truth in a real movie, and scores the tracker on them. Only {@code Validation} is API. */
package myosintracker.validation;
