package myosintracker.checks;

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
record Jackknife<Q extends Enum<Q>>(Sums<Q> totals, List<Sums<Q>> shares) {
    static final int BUNDLES = 32;

    /** Fewer give no error worth the name. */
    private static final int FEWEST_BUNDLES = 4;

    /** {@code share} adds one filament's part of each sum. */
    static <Q extends Enum<Q>> Jackknife<Q> of(
            List<Filament> filaments, Class<Q> quantities, int lastLag, BiConsumer<Filament, Sums<Q>> share) {
        List<Sums<Q>> shares = Stream.generate(() -> new Sums<>(quantities, lastLag))
                .limit(BUNDLES)
                .toList();
        for (int index = 0; index < filaments.size(); index++) {
            share.accept(filaments.get(index), shares.get(index % BUNDLES));
        }
        return new Jackknife<>(
                shares.stream().reduce((all, own) -> all.plus(1, own)).orElseThrow(), shares);
    }

    /** Its error is NaN where too few tracks take part, so that it exceeds no limit. */
    Effect effect(ToDoubleFunction<Sums<Q>> formula) {
        double[] without = shares.stream()
                .filter(own -> !own.isEmpty())
                .mapToDouble(own -> formula.applyAsDouble(totals.plus(-1, own)))
                .toArray();
        int bundles = without.length;
        return new Effect(
                formula.applyAsDouble(totals),
                bundles < FEWEST_BUNDLES
                        ? Double.NaN
                        : Samples.standardDeviation(without) * (bundles - 1) / Math.sqrt(bundles));
    }
}
