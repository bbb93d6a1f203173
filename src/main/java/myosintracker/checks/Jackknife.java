package myosintracker.checks;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Samples;
import myosintracker.statistics.Filament;

/**
 * Sums over tracks, and the standard error of any formula of them, from leaving out one bundle of tracks at a time.
 *
 * @param shares for each bundle, what the totals lose without it
 */
record Jackknife(double[] totals, List<double[]> shares) {
    static final int BUNDLES = 32;

    /** Fewer give no error worth the name. */
    private static final int FEWEST_BUNDLES = 4;

    /** {@code share} adds one filament's part of each sum. */
    static Jackknife of(List<Filament> filaments, int sums, BiConsumer<Filament, double[]> share) {
        double[][] shares = new double[BUNDLES][sums];
        for (int index = 0; index < filaments.size(); index++) {
            share.accept(filaments.get(index), shares[index % BUNDLES]);
        }
        double[] totals = new double[sums];
        for (double[] own : shares) {
            Arrays.setAll(totals, slot -> totals[slot] + own[slot]);
        }
        return new Jackknife(totals, List.of(shares));
    }

    /** Its error is NaN where too few tracks take part, so that it exceeds no limit. */
    Effect effect(ToDoubleFunction<double[]> formula) {
        double[] without = new double[shares.size()];
        double[] rest = new double[totals.length];
        int bundles = 0;
        for (double[] own : shares) {
            boolean takesPart = false;
            for (int slot = 0; slot < own.length; slot++) {
                rest[slot] = totals[slot] - own[slot];
                takesPart |= own[slot] != 0;
            }
            if (takesPart) {
                without[bundles++] = formula.applyAsDouble(rest);
            }
        }
        return new Effect(
                formula.applyAsDouble(totals),
                bundles < FEWEST_BUNDLES
                        ? Double.NaN
                        : Samples.standardDeviation(Arrays.copyOf(without, bundles))
                                * (bundles - 1)
                                / Math.sqrt(bundles));
    }
}
