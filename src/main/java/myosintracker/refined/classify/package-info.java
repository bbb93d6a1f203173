/** Tells filaments from aggregates, specks and residual actin. */
package myosintracker.refined.classify;
