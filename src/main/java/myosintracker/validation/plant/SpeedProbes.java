package myosintracker.validation.plant;

import java.util.Arrays;
import java.util.List;
import myosintracker.track.MotionState;
import myosintracker.validation.learn.StepStatistics;

/** The strides at which probes walk, each for one run, to find the slowest walk that the tracker calls one. */
public record SpeedProbes(double fastestPx, int runFrames) {
    public static final int SPEEDS = 7;

    private static final double SPEED_RATIO = 1.5;

    /** Where nothing walks, the fastest stride is this many diffusive steps or errors, whichever are larger. */
    private static final double FASTEST_SIGMAS = 5;

    private static final int SHORTEST_RUN_FRAMES = 10;
    private static final int LONGEST_RUN_FRAMES = 100;

    /** From above the movie's usual stride down to an eighth of it, for as long as its runs last. NaN stands for none. */
    public static SpeedProbes of(StepStatistics steps, double errorPx, double runFrames, int movieFrames) {
        int usualFrames = Math.max(SHORTEST_RUN_FRAMES, Math.min(LONGEST_RUN_FRAMES, (int) Math.rint(runFrames)));
        return new SpeedProbes(
                steps.stridePx() > 0
                        ? SPEED_RATIO * steps.stridePx()
                        : FASTEST_SIGMAS * Math.max(steps.stepSigmaPx(), errorPx),
                Math.max(1, Math.min(usualFrames, movieFrames / 2)));
    }

    /** A probe diffuses for half as long before and after its run, so that it must be told from that. */
    List<MotionState> states() {
        MotionState[] states = new MotionState[2 * runFrames];
        Arrays.fill(states, MotionState.DIFFUSIVE);
        Arrays.fill(states, runFrames / 2, runFrames / 2 + runFrames, MotionState.PROCESSIVE);
        return List.of(states);
    }

    /** The slowest speed is number 0. */
    public double stridePx(int speed) {
        return fastestPx * Math.pow(SPEED_RATIO, speed + 1.0 - SPEEDS);
    }
}
