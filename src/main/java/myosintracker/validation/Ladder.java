package myosintracker.validation;

import java.util.Arrays;
import myosintracker.motion.MotionState;

/** The strides at which probes walk, each for one run, to find the slowest walk that the tracker calls one. */
record Ladder(double fastestPx, int runFrames) {
    static final int RUNGS = 7;

    private static final double RUNG_RATIO = 1.5;

    /** Where nothing walks, the fastest stride is this many diffusive steps or errors, whichever are larger. */
    private static final double FASTEST_SIGMAS = 5;

    private static final int SHORTEST_RUN_FRAMES = 10;
    private static final int LONGEST_RUN_FRAMES = 100;

    /** From above the movie's usual stride down to an eighth of it, for as long as its runs last. NaN stands for none. */
    static Ladder of(Moves moves, double errorPx, double runFrames, int movieFrames) {
        int usualFrames = Math.max(SHORTEST_RUN_FRAMES, Math.min(LONGEST_RUN_FRAMES, (int) Math.rint(runFrames)));
        return new Ladder(
                moves.stridePx() > 0
                        ? RUNG_RATIO * moves.stridePx()
                        : FASTEST_SIGMAS * Math.max(moves.stepSigmaPx(), errorPx),
                Math.max(1, Math.min(usualFrames, movieFrames / 2)));
    }

    /** A probe diffuses for half as long before and after its run, so that it must be told from that. */
    MotionState[] states() {
        MotionState[] states = new MotionState[2 * runFrames];
        Arrays.fill(states, MotionState.DIFFUSIVE);
        Arrays.fill(states, runFrames / 2, runFrames / 2 + runFrames, MotionState.PROCESSIVE);
        return states;
    }

    /** The slowest is rung 0. */
    double stridePx(int rung) {
        return fastestPx * Math.pow(RUNG_RATIO, rung + 1.0 - RUNGS);
    }
}
