package myosintracker.statistics;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/**
 * A seeded bootstrap over tracks. Every estimate is a formula of sums to which each track adds its share, so one
 * resampling of the sums serves many formulas. Many tracks are dealt into bundles that are drawn whole: tracks are
 * independent, so the spread is the same, and the time no longer grows with their number.
 */
public final class Bootstrap {
    public static final int RESAMPLES = 400;
    private static final int MOST_BUNDLES = 500;

    private final List<Filament> filaments;
    private final byte[][] draws;

    public Bootstrap(List<Filament> filaments, long seed) {
        this.filaments = filaments;
        int bundles = Math.min(MOST_BUNDLES, filaments.size());
        draws = new byte[RESAMPLES][bundles];
        SplittableRandom random = new SplittableRandom(seed);
        for (byte[] draw : draws) {
            for (int i = 0; i < bundles; i++) {
                draw[random.nextInt(bundles)]++;
            }
        }
    }

    /** {@code share} adds one filament's part to an array of {@code size} sums. */
    Sums sums(int size, BiConsumer<Filament, double[]> share) {
        double[][] bundles = new double[draws[0].length][size];
        for (int i = 0; i < filaments.size(); i++) {
            share.accept(filaments.get(i), bundles[i % bundles.length]);
        }
        double[] totals = new double[size];
        for (double[] bundle : bundles) {
            addTimes(bundle, 1, totals);
        }
        double[][] resampled = new double[RESAMPLES][size];
        for (int sample = 0; sample < RESAMPLES; sample++) {
            addDrawn(bundles, draws[sample], resampled[sample]);
        }
        return new Sums(totals, resampled);
    }

    /** The ratio of two sums over tracks. A track counts towards it if it adds to the denominator. */
    Evidence ratio(ToDoubleFunction<Filament> numerator, ToDoubleFunction<Filament> denominator, String needs) {
        Sums sums = sums(3, (filament, into) -> {
            double below = denominator.applyAsDouble(filament);
            into[0] += below > 0 ? 1 : 0;
            into[1] += numerator.applyAsDouble(filament);
            into[2] += below;
        });
        return new Evidence(sums, 0, totals -> totals[1] / totals[2], needs);
    }

    private static void addDrawn(double[][] bundles, byte[] draw, double[] into) {
        for (int bundle = 0; bundle < bundles.length; bundle++) {
            addTimes(bundles[bundle], draw[bundle], into);
        }
    }

    private static void addTimes(double[] values, double times, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] += times * values[i];
        }
    }

    /** Sums over all tracks, and over each resample of them. */
    record Sums(double[] totals, double[][] resampled) {
        Sums plus(Sums other) {
            Sums pooled = new Sums(totals.clone(), new double[RESAMPLES][]);
            addTimes(other.totals, 1, pooled.totals);
            for (int sample = 0; sample < RESAMPLES; sample++) {
                pooled.resampled[sample] = resampled[sample].clone();
                addTimes(other.resampled[sample], 1, pooled.resampled[sample]);
            }
            return pooled;
        }
    }
}
