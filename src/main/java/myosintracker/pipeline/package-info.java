/** The values of the settings, and the one function that runs the stages. {@code Settings} and {@code Result} are API. */
package myosintracker.pipeline;
