package myosintracker.statistics.resampling;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import myosintracker.common.Samples;
import myosintracker.statistics.Filament;

/**
 * Sums over tracks, and the standard error of any formula of them, from leaving out one bundle of tracks at a time.
 *
 * @param shares for each bundle, what the totals lose without it
 */
public record Jackknife<Q extends Enum<Q>>(Tally<Q> totals, List<Tally<Q>> shares) {
    public static final int BUNDLES = 32;

    /** Fewer give no error worth the name. */
    private static final int FEWEST_BUNDLES = 4;

    /** {@code share} adds one filament's part of each sum. */
    public static <Q extends Enum<Q>> Jackknife<Q> of(
            List<Filament> filaments, Class<Q> quantities, int lastLag, BiConsumer<Filament, Tally<Q>> share) {
        List<Tally<Q>> shares = Stream.generate(() -> new Tally<>(quantities, lastLag))
                .limit(BUNDLES)
                .toList();
        for (int index = 0; index < filaments.size(); index++) {
            share.accept(filaments.get(index), shares.get(index % BUNDLES));
        }
        return new Jackknife<>(
                shares.stream().reduce((all, own) -> all.plus(1, own)).orElseThrow(), shares);
    }

    /** NaN where too few tracks take part. */
    public double standardError(ToDoubleFunction<Tally<Q>> formula) {
        return standardError(shares.stream()
                .filter(own -> !own.isEmpty())
                .mapToDouble(own -> formula.applyAsDouble(totals.plus(-1, own)))
                .toArray());
    }

    /** From a figure's values with each of some equal bundles left out in turn. */
    public static double standardError(double[] leftOut) {
        int bundles = leftOut.length;
        return bundles < FEWEST_BUNDLES
                ? Double.NaN
                : Samples.standardDeviation(leftOut) * (bundles - 1) / Math.sqrt(bundles);
    }
}
