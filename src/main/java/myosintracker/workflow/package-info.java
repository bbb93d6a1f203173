/** Whole jobs, from inputs to a written folder, which all front ends share. Only {@code Output} is API. */
package myosintracker.workflow;
