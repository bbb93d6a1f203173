package myosintracker.checks;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
        double[] without = shares.stream()
                .filter(own -> Arrays.stream(own).anyMatch(sum -> sum != 0))
                .mapToDouble(own -> formula.applyAsDouble(IntStream.range(0, own.length)
                        .mapToDouble(slot -> totals[slot] - own[slot])
                        .toArray()))
                .toArray();
        int bundles = without.length;
        return new Effect(
                formula.applyAsDouble(totals),
                bundles < FEWEST_BUNDLES
                        ? Double.NaN
                        : Samples.standardDeviation(without) * (bundles - 1) / Math.sqrt(bundles));
    }
}
