package myosintracker.statistics.dwell;

/**
 * Exponential lifetimes in continuous time, in frames. A landing is a filament that binds, however briefly; an event is
 * one that is seen in enough frames to count. Brief landings are missed more often, and the more so the slower the camera.
 *
 * @param shortFrames for which filaments stay in sight, like {@code longFrames}; {@link #bound} gives the time bound
 * @param longShareOfEvents 0 for one exponential, whose two times are equal
 * @param bleachRate per frame, at which filaments go out in one step
 */
record Lifetimes(double shortFrames, double longFrames, double longShareOfEvents, int minFrames, double bleachRate) {
    /** From the parameters of a {@link DwellLikelihood}. {@code slow} is the place of the longer time among them. */
    static Lifetimes of(double[] parameters, int slow, int minFrames, double bleachRate) {
        return parameters.length == 1
                ? new Lifetimes(Math.exp(parameters[0]), Math.exp(parameters[0]), 0, minFrames, bleachRate)
                : new Lifetimes(
                        Math.exp(parameters[1 - slow]),
                        Math.exp(parameters[slow]),
                        1 / (1 + Math.exp(slow == 1 ? -parameters[2] : parameters[2])),
                        minFrames,
                        bleachRate);
    }

    double landingsPerEvent() {
        return (1 - longShareOfEvents) / seenShare(shortFrames) + longShareOfEvents / seenShare(longFrames);
    }

    double longShareOfLandings() {
        return longShareOfEvents / seenShare(longFrames) / landingsPerEvent();
    }

    /** Over all landings. */
    double meanFrames() {
        return bound(shortFrames) + longShareOfLandings() * (bound(longFrames) - bound(shortFrames));
    }

    /** Leaving and going out in one step compete, so their rates add. Infinite where bleaching alone is as quick. */
    double bound(double framesInSight) {
        return framesInSight / Math.max(0, 1 - bleachRate * framesInSight);
    }

    /**
     * The chance that a filament which has outlasted so many frames is of the long kind. One whose landing was not seen is
     * of each kind in proportion to that kind's time.
     */
    double longChance(double outlastedFrames, boolean landingSeen) {
        double shortOdds = (1 - longShareOfEvents)
                / longShareOfEvents
                * (landingSeen ? 1 : Math.expm1(-1 / longFrames) / Math.expm1(-1 / shortFrames))
                * Math.exp((1 / longFrames - 1 / shortFrames) * Math.max(0, outlastedFrames + 1 - minFrames));
        return 1 / (1 + shortOdds);
    }

    /** The frames for which a filament of one kind is expected to stay, the present one included. */
    double framesLeft(double framesInSight) {
        return -1 / Math.expm1(-1 / bound(framesInSight));
    }

    /**
     * The share of landings that become events. One that lands at a random moment reaches the next frame with the
     * chance τ (1 − e^(−1/τ)), and each further one with e^(−1/τ).
     */
    double seenShare(double timeFrames) {
        return -timeFrames * Math.expm1(-1 / timeFrames) * Math.exp(-(minFrames - 1) / timeFrames);
    }
}
