package myosintracker.compare;

import java.util.Arrays;

/** Holm's adjustment, under which the chance of any false finding among several tests is at most the level. */
public final class Holm {
    private Holm() {}

    /** In the same order. NaN stays, and does not count as a test. */
    public static double[] adjusted(double[] pValues) {
        double[] sorted =
                Arrays.stream(pValues).filter(p -> !Double.isNaN(p)).sorted().toArray();
        return Arrays.stream(pValues)
                .map(p -> {
                    double adjusted = p;
                    for (int rank = 0; rank < sorted.length && sorted[rank] <= p; rank++) {
                        adjusted = Math.max(adjusted, (sorted.length - rank) * sorted[rank]);
                    }
                    return Math.min(1, adjusted);
                })
                .toArray();
    }
}
