package myosintracker.refined.states;

import java.util.Arrays;
import java.util.List;
import myosintracker.common.Workers;
import myosintracker.refined.model.Gait;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.MotionModel;
import myosintracker.refined.model.StepVariances;
import myosintracker.refined.model.Steps;
import myosintracker.refined.model.Switching;
import org.jspecify.annotations.Nullable;

/** Where the fit of a {@link MotionModel} starts. */
final class MotionGuess {
    private static final double OUTLIER_OVER_USUAL_VARIANCE = 9;
    private static final double WALKING_TURN_SHARE = 0.2;
    private static final double LEAST_VARIANCE = 1e-8;
    private static final double FIRST_STRIDE_SPREAD = 0.45;

    /** The chance that a mode's first sojourn ends in a step, for filaments that show themselves in one step. */
    private static final double FIRST_LEAVING = 0.08;

    /** A mode that is absent dies away quickly from these small shares, and one that is there grows. */
    private static final double[] FIRST_SHARES = {0.08, 0.45, 0.02, 0.45};

    private static final double[] FIRST_CLASSES = {0.45, 0.05, 0.5};
    private static final double FIRST_TURNING = 0.1;

    private MotionGuess() {}

    static MotionModel of(List<Steps> tracks, Persistence persistence, double errorMemory) {
        StepVariances stepVariances = stepVariances(tracks, errorMemory);
        Gait gait = persistence.showsWalking()
                ? new Gait(
                        Math.log(persistence.stridePx()),
                        FIRST_STRIDE_SPREAD,
                        persistence.skewRad(),
                        persistence.fastestPx())
                : null;
        return new MotionModel(stepVariances, switching(gait != null, sojournScale(stepVariances, gait)), gait);
    }

    /** How many steps a walker needs to outrun its own scatter; at least 1. */
    private static double sojournScale(StepVariances stepVariances, @Nullable Gait gait) {
        double alongPx2 = stepVariances.variances()[Mode.WALKING.ordinal()][Steps.ALONG];
        return gait == null ? 1 : Math.max(1, alongPx2 / Math.exp(2 * gait.logStridePx()));
    }

    /** From the mean squares of all steps, taking half of each for motion. */
    static StepVariances stepVariances(List<Steps> tracks, double memory) {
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
        return new StepVariances(
                variances,
                fresh,
                new double[Steps.COMPONENTS],
                memory,
                0,
                Arrays.stream(half)
                        .map(value -> 2 * OUTLIER_OVER_USUAL_VARIANCE * value)
                        .toArray());
    }

    static Switching switching(boolean walks, double sojournScale) {
        double[] shares = FIRST_SHARES.clone();
        if (!walks) {

            shares[Mode.WALKING.ordinal()] = 0;
        }
        double[] starts = Switching.normalised(shares);
        double leaving = FIRST_LEAVING / sojournScale;
        double[][] next = new double[Mode.COUNT][Mode.COUNT];
        for (int from = 0; from < Mode.COUNT; from++) {
            for (int to = 0; to < Mode.COUNT; to++) {
                next[from][to] = 2 * leaving * starts[to] + (from == to ? 1 - 2 * leaving : 0);
            }
        }
        double[][] trackClasses = new double[Switching.LENGTH_CLASSES][];
        Arrays.fill(trackClasses, FIRST_CLASSES);
        return new Switching(
                trackClasses, starts, next, FIRST_TURNING * leaving, FIRST_TURNING * leaving, sojournScale);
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
