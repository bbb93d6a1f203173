package myosintracker.motion;

import java.util.Arrays;

/**
 * How often filaments change their mode.
 *
 * @param habits by {@link #lengthClass}, the share of tracks with each {@link Habit}
 * @param starts the chance of each mode in the first step of a track that switches
 * @param next by mode, the chance of each mode in the next step
 * @param reversal the chance that a filament that walks on does so the other way
 * @param flip the chance that a diffusing filament changes the end that will lead in its next run
 * @param spellScale how many times as long as usual a spell must last to be seen; at least 1
 */
record Switching(double[][] habits, double[] starts, double[][] next, double reversal, double flip, double spellScale) {
    static final int LENGTH_CLASSES = 9;

    private static final double CLASS_RATIO = 1.5;

    /** The chance that a mode's first spell ends in a step, for filaments that show themselves in one step. */
    private static final double FIRST_LEAVING = 0.08;

    /** A mode that is absent dies away quickly from these small shares, and one that is there grows. */
    private static final double[] FIRST_SHARES = {0.08, 0.45, 0.02, 0.45};

    private static final double[] FIRST_HABITS = {0.45, 0.05, 0.5};
    private static final double FIRST_TURNING = 0.1;

    static Switching guess(boolean walks, double spellScale) {
        double[] shares = FIRST_SHARES.clone();
        if (!walks) {

            shares[Mode.WALKING.ordinal()] = 0;
        }
        double[] starts = normalised(shares);
        double leaving = FIRST_LEAVING / spellScale;
        double[][] next = new double[Mode.COUNT][Mode.COUNT];
        for (int from = 0; from < Mode.COUNT; from++) {
            for (int to = 0; to < Mode.COUNT; to++) {
                next[from][to] = 2 * leaving * starts[to] + (from == to ? 1 - 2 * leaving : 0);
            }
        }
        double[][] habits = new double[LENGTH_CLASSES][];
        Arrays.fill(habits, FIRST_HABITS);
        return new Switching(habits, starts, next, FIRST_TURNING * leaving, FIRST_TURNING * leaving, spellScale);
    }

    /** Classes of about one and a half times as many steps each. */
    static int lengthClass(int steps) {
        return steps < 2 ? 0 : (int) Math.min(LENGTH_CLASSES - 1, Math.log(steps) / Math.log(CLASS_RATIO));
    }

    static double[] normalised(double[] counts) {
        double total = Arrays.stream(counts).sum();
        return Arrays.stream(counts).map(count -> count / total).toArray();
    }

    double chance(Mode from, Mode to) {
        return next[from.ordinal()][to.ordinal()];
    }
}
