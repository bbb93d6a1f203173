package myosintracker.motion;

import java.util.Arrays;
import java.util.List;
import myosintracker.common.Workers;

/**
 * How widely steps scatter in each mode. Arrays are indexed by the components of {@link Steps}.
 *
 * @param variances by mode, what a frame's motion adds; none in the still mode
 * @param freshErrors the share of a spot's stated error variance that is new in each frame
 * @param jitters the variance of a further fresh error that is the same for all spots, as the shaking of the stage is
 * @param memory see {@link ErrorMemory}
 * @param outlierVariances of the few steps that fit no mode, such as wrong links
 */
record Spreads(double[][] variances, double[] freshErrors, double[] jitters, double memory, double[] outlierVariances) {
    /** Even a stuck filament creeps by this share of its error variance in a frame, as focus and stage do. */
    private static final double LEAST_CREEP = 0.02;

    private static final double OUTLIER_OVER_USUAL_VARIANCE = 9;
    private static final double WALKING_TURN_SHARE = 0.2;
    private static final double LEAST_VARIANCE = 1e-8;

    /** From the mean squares of all steps, taking half of each for motion. */
    static Spreads guess(List<Steps> tracks, double memory) {
        double[] half = Workers.spread(
                        List.of(Steps.ALONG, Steps.ACROSS, Steps.TURN), component -> meanSquare(tracks, component))
                .stream()
                .mapToDouble(square -> Math.max(LEAST_VARIANCE, square / 2))
                .toArray();
        // The steps along the axis hold the strides too.
        double[] free = {Math.min(half[Steps.ALONG], 2 * half[Steps.ACROSS]), half[Steps.ACROSS], half[Steps.TURN]};
        double[] guided = {free[Steps.ALONG], free[Steps.ACROSS], WALKING_TURN_SHARE * free[Steps.TURN]};
        double[][] variances = new double[Mode.COUNT][];
        variances[Mode.STILL.ordinal()] = new double[Steps.COMPONENTS];
        variances[Mode.DIFFUSING.ordinal()] = free;
        variances[Mode.SLIDING.ordinal()] = guided;
        variances[Mode.WALKING.ordinal()] = guided;
        double[] fresh = new double[Steps.COMPONENTS];
        Arrays.fill(fresh, 1 - memory);
        return new Spreads(
                variances,
                fresh,
                new double[Steps.COMPONENTS],
                memory,
                Arrays.stream(half)
                        .map(value -> 2 * OUTLIER_OVER_USUAL_VARIANCE * value)
                        .toArray());
    }

    /** The variance of the part of a point's error that is new in its frame. */
    double freshError(Steps steps, int component, int point) {
        return freshErrors[component] * steps.errors()[component][point] + jitters[component];
    }

    /**
     * The variance that the lasting part of the error adds to a step in every mode: 2 γ(2) − 2 γ(1), which is
     * 2 m / (1 − m) times the fresh error for a memory m, and cannot exceed the share of the error that is not fresh.
     */
    double creep(Steps steps, int component, int step) {
        double fresh = freshErrors[component];
        double share = Math.min(fresh * 2 * memory / (1 - memory), Math.max(0, 1 - fresh));
        return (LEAST_CREEP + share) * steps.stepError(component, step) / 2;
    }

    /** What the errors, fresh and lasting, add to the variance of a step. */
    double noise(Steps steps, int component, int step) {
        return freshError(steps, component, step)
                + freshError(steps, component, step + 1)
                + creep(steps, component, step);
    }

    private static double meanSquare(List<Steps> tracks, int component) {
        return tracks.stream()
                .flatMapToDouble(steps -> Arrays.stream(steps.values()[component]))
                .filter(value -> !Double.isNaN(value))
                .map(value -> value * value)
                .average()
                .orElse(0);
    }
}
