package myosintracker.statistics;

/**
 * Exponential lifetimes in continuous time, in frames. A landing is a filament that binds, however briefly; an event is
 * one that is seen in enough frames to count. Brief landings are missed more often, and the more so the slower the camera.
 *
 * @param longShareOfEvents 0 for one exponential, whose two times are equal
 */
record Lifetimes(double shortFrames, double longFrames, double longShareOfEvents, int minFrames) {
    /** From the parameters of a {@link DwellLikelihood}. {@code slow} is the place of the longer time among them. */
    static Lifetimes of(double[] parameters, int slow, int minFrames) {
        return parameters.length == 1
                ? new Lifetimes(Math.exp(parameters[0]), Math.exp(parameters[0]), 0, minFrames)
                : new Lifetimes(
                        Math.exp(parameters[1 - slow]),
                        Math.exp(parameters[slow]),
                        1 / (1 + Math.exp(slow == 1 ? -parameters[2] : parameters[2])),
                        minFrames);
    }

    double landingsPerEvent() {
        return (1 - longShareOfEvents) / seenShare(shortFrames) + longShareOfEvents / seenShare(longFrames);
    }

    double longShareOfLandings() {
        return longShareOfEvents / seenShare(longFrames) / landingsPerEvent();
    }

    /** Over all landings. */
    double meanFrames() {
        return shortFrames + longShareOfLandings() * (longFrames - shortFrames);
    }

    /**
     * The share of landings that become events. One that lands at a random moment reaches the next frame with the
     * chance τ (1 − e^(−1/τ)), and each further one with e^(−1/τ).
     */
    double seenShare(double timeFrames) {
        return -timeFrames * Math.expm1(-1 / timeFrames) * Math.exp(-(minFrames - 1) / timeFrames);
    }
}
