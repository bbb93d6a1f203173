package myosintracker.refined.model;

/**
 * How widely steps scatter in each mode. Arrays are indexed by the components of {@link Steps}.
 *
 * @param variances by mode, what a frame's motion adds; none in the still mode
 * @param freshErrors the share of a spot's stated error variance that is new in each frame
 * @param jitters the variance of a further fresh error that is the same for all spots, as the shaking of the stage is
 * @param memory see {@code ErrorMemory}
 * @param exposure the share of a frame for which the shutter is open
 * @param outlierVariances of the few steps that fit no mode, such as wrong links
 */
public record StepVariances(
        double[][] variances,
        double[] freshErrors,
        double[] jitters,
        double memory,
        double exposure,
        double[] outlierVariances) {
    /** Even a stuck filament creeps by this share of its error variance in a frame, as focus and stage do. */
    private static final double LEAST_CREEP = 0.02;

    /** The variance of the part of a point's error that is new in its frame. */
    public double freshError(Steps steps, int component, int point) {
        return freshErrors[component] * steps.errors()[component][point] + jitters[component];
    }

    /** A spot is the mean pose of its exposure. Consecutive steps then have this covariance, and twice as much less variance. */
    public double blur(Mode mode, int component) {
        return variances[mode.ordinal()][component] * exposure / 6;
    }

    /**
     * The variance that the lasting part of the error adds to a step in every mode: 2 γ(2) − 2 γ(1), which is
     * 2 m / (1 − m) times the fresh error for a memory m, and cannot exceed the share of the error that is not fresh.
     */
    public double creep(Steps steps, int component, int step) {
        double fresh = freshErrors[component];
        double share = Math.min(fresh * 2 * memory / (1 - memory), Math.max(0, 1 - fresh));
        return (LEAST_CREEP + share) * steps.stepError(component, step) / 2;
    }

    /** What the errors, fresh and lasting, add to the variance of a step. */
    public double noise(Steps steps, int component, int step) {
        return freshError(steps, component, step)
                + freshError(steps, component, step + 1)
                + creep(steps, component, step);
    }
}
