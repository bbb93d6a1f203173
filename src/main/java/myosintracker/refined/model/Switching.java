package myosintracker.refined.model;

import java.util.Arrays;

/**
 * How often filaments change their mode.
 *
 * @param trackClasses by {@link #lengthClass}, the share of tracks with each {@link TrackClass}
 * @param starts the chance of each mode in the first step of a track that switches
 * @param next by mode, the chance of each mode in the next step
 * @param reversal the chance that a filament that walks on does so the other way
 * @param flip the chance that a diffusing filament changes the end that will lead in its next run
 * @param sojournScale how many times as long as usual a sojourn must last to be seen; at least 1
 */
public record Switching(
        double[][] trackClasses, double[] starts, double[][] next, double reversal, double flip, double sojournScale) {
    public static final int LENGTH_CLASSES = 9;

    private static final double CLASS_RATIO = 1.5;

    /** Classes of about one and a half times as many steps each. */
    public static int lengthClass(int steps) {
        return steps < 2 ? 0 : (int) Math.min(LENGTH_CLASSES - 1, Math.log(steps) / Math.log(CLASS_RATIO));
    }

    public static double[] normalised(double[] counts) {
        double total = Arrays.stream(counts).sum();
        return Arrays.stream(counts).map(count -> count / total).toArray();
    }

    public double chance(Mode from, Mode to) {
        return next[from.ordinal()][to.ordinal()];
    }
}
