package myosintracker.motion;

import java.util.Arrays;
import java.util.List;
import myosintracker.common.Samples;

/**
 * The hidden Markov model of a filament's motion. A track either never walks, or switches between diffusing and
 * walking head first at a stride of its own. Each state has its own spread in each component of a step.
 *
 * @param variances by state and component, without localisation error
 * @param outlierVariances of the few steps that fit neither state, such as wrong links
 * @param stridesPx the strides that a track may have
 * @param strideShares how common each is
 * @param switching by state, the chance of leaving it in one step
 * @param startsWalking the chance that a track that can walk does so at first
 * @param canWalk by {@link #lengthClass}, the share of tracks that can walk: brief visitors rarely do
 */
record WalkModel(
        double[][] variances,
        double[] outlierVariances,
        double[] stridesPx,
        double[] strideShares,
        double[] switching,
        double startsWalking,
        double[] canWalk) {
    static final int DIFFUSIVE = 0;
    static final int PROCESSIVE = 1;
    static final int STATES = 2;

    static final double LEAST_VARIANCE = 1e-6;
    static final double OUTLIER_SHARE = 0.005;
    static final int LENGTH_CLASSES = 9;

    private static final double[] STRIDE_FACTORS = {0.5, 0.71, 1, 1.41, 2};

    static WalkModel guess(List<Steps> tracks, double stridePx) {
        double[][] variances = new double[STATES][Steps.COMPONENTS];
        double[] outliers = new double[Steps.COMPONENTS];
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            int at = component;
            double[] squares = tracks.stream()
                    .flatMapToDouble(steps -> Arrays.stream(steps.values()[at]))
                    .filter(value -> !Double.isNaN(value))
                    .map(value -> value * value)
                    .toArray();
            double variance = Math.max(LEAST_VARIANCE, Samples.mean(squares));
            variances[DIFFUSIVE][component] = variance / 2;
            variances[PROCESSIVE][component] = variance / 2;
            outliers[component] = 9 * variance;
        }
        double[] canWalk = new double[LENGTH_CLASSES];
        Arrays.fill(canWalk, 0.5);
        return new WalkModel(
                variances,
                outliers,
                Arrays.stream(STRIDE_FACTORS).map(factor -> factor * stridePx).toArray(),
                new double[] {0.1, 0.2, 0.4, 0.2, 0.1},
                new double[] {0.1, 0.1},
                0.5,
                canWalk);
    }

    /** The chance that the step after one in this state is processive. */
    double walkingNext(int state) {
        return state == PROCESSIVE ? 1 - switching[PROCESSIVE] : switching[DIFFUSIVE];
    }

    /** Classes of about one and a half times as many steps each. */
    static int lengthClass(int steps) {
        return steps < 2 ? 0 : (int) Math.min(LENGTH_CLASSES - 1, Math.log(steps) / Math.log(1.5));
    }
}
