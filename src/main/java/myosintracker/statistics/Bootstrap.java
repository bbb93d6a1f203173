package myosintracker.statistics;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Vectors;

/**
 * A seeded bootstrap over tracks. Every estimate is a formula of sums to which each track adds its share, so one
 * resampling of the sums serves many formulas. Many tracks are dealt into bundles that are drawn whole: tracks are
 * independent, so the spread is the same, and the time no longer grows with their number.
 */
public final class Bootstrap {
    public static final int RESAMPLES = 400;
    private static final int MOST_BUNDLES = 500;
    /** A movie has many parts, and their intervals need not be as exact: these bundles give their widths to 6%. */
    private static final int MOST_BUNDLES_OF_A_PART = 150;

    /** The resamples of so many sums fit the processor's nearest cache, so the draws are fetched once for them all. */
    private static final int SLOTS_AT_ONCE = 8;

    private enum Ratio {
        TRACKS,
        NUMERATOR,
        DENOMINATOR
    }

    /** A movie's bootstraps mostly have all their bundles and one seed, and so the same draws. */
    private static final Map<Integer, Draws> USUAL_DRAWS = new ConcurrentHashMap<>();

    private record Draws(long seed, double[][] counts) {
        static Draws of(int bundles, long seed) {
            double[][] counts = Vectors.zeros(bundles, RESAMPLES);
            SplittableRandom random = new SplittableRandom(seed);
            for (int sample = 0; sample < RESAMPLES; sample++) {
                for (int i = 0; i < bundles; i++) {
                    counts[random.nextInt(bundles)][sample]++;
                }
            }
            return new Draws(seed, counts);
        }
    }

    private final List<Filament> filaments;
    /** For each bundle, how often each resample drew it. */
    private final double[][] draws;

    private final Span span;

    public Bootstrap(List<Filament> filaments, long seed) {
        this(filaments, Span.ALL, MOST_BUNDLES, seed);
    }

    private Bootstrap(List<Filament> filaments, Span span, int mostBundles, long seed) {
        this.filaments = filaments;
        this.span = span;
        draws = filaments.size() < mostBundles
                ? Draws.of(filaments.size(), seed).counts
                : USUAL_DRAWS.compute(
                                mostBundles,
                                (bundles, last) -> last != null && last.seed == seed ? last : Draws.of(bundles, seed))
                        .counts;
    }

    /** For what some of a movie's filaments do within a span of frames. */
    static Bootstrap ofPart(List<Filament> filaments, Span span, long seed) {
        return new Bootstrap(filaments.stream().filter(span::meets).toList(), span, MOST_BUNDLES_OF_A_PART, seed);
    }

    List<Filament> filaments() {
        return filaments;
    }

    /** The numbers of a track's points that are in the span, and so of the steps that leave them. */
    Span pointsOf(Filament filament) {
        return span.pointsOf(filament.track());
    }

    /** Sums the quantities that an enum names. {@code share} adds one filament's part of each. */
    <Q extends Enum<Q>> Tallies<Q> tally(Class<Q> quantities, BiConsumer<Filament, Tally<Q>> share) {
        return new Tallies<>(sums(
                quantities.getEnumConstants().length, (filament, into) -> share.accept(filament, new Tally<>(into))));
    }

    /** For sums that are numbered, like the bins of a histogram. {@code share} adds one filament's part of each. */
    Sums sums(int size, BiConsumer<Filament, double[]> share) {
        double[][] bundles = Vectors.zeros(draws.length, size);
        for (int i = 0; i < filaments.size(); i++) {
            share.accept(filaments.get(i), bundles[i % bundles.length]);
        }
        Sums sums = new Sums(new double[size], Vectors.zeros(RESAMPLES, size));
        for (int first = 0; first < size; first += SLOTS_AT_ONCE) {
            resample(bundles, first, Math.min(size, first + SLOTS_AT_ONCE), sums);
        }
        return sums;
    }

    /** The ratio of two sums over tracks. A track counts towards it if it adds to the denominator. */
    Evidence ratio(ToDoubleFunction<Filament> numerator, ToDoubleFunction<Filament> denominator, String needs) {
        Tallies<Ratio> tallies = tally(Ratio.class, (filament, tally) -> {
            double below = denominator.applyAsDouble(filament);
            tally.countIf(Ratio.TRACKS, below > 0);
            tally.add(Ratio.NUMERATOR, numerator.applyAsDouble(filament));
            tally.add(Ratio.DENOMINATOR, below);
        });
        return tallies.evidence(Ratio.TRACKS, tally -> tally.ratio(Ratio.NUMERATOR, Ratio.DENOMINATOR), needs);
    }

    private void resample(double[][] bundles, int firstSlot, int endSlot, Sums into) {
        double[][] bySample = Vectors.zeros(endSlot - firstSlot, RESAMPLES);
        for (int bundle = 0; bundle < bundles.length; bundle++) {
            for (int slot = firstSlot; slot < endSlot; slot++) {
                if (bundles[bundle][slot] != 0) {
                    into.totals[slot] += bundles[bundle][slot];
                    Vectors.addTimes(draws[bundle], bundles[bundle][slot], bySample[slot - firstSlot]);
                }
            }
        }
        for (int sample = 0; sample < RESAMPLES; sample++) {
            for (int slot = firstSlot; slot < endSlot; slot++) {
                into.resampled[sample][slot] = bySample[slot - firstSlot][sample];
            }
        }
    }

    /** Named sums over all tracks, and over each resample of them. */
    record Tallies<Q extends Enum<Q>>(Sums sums) {
        /**
         * @param tracks the quantity that counts the tracks on which the formula rests
         * @param needs what those tracks have, to follow the words "tracks with"
         */
        Evidence evidence(Q tracks, ToDoubleFunction<Tally<Q>> formula, String needs) {
            return new Evidence(sums, tracks.ordinal(), totals -> formula.applyAsDouble(new Tally<>(totals)), needs);
        }
    }

    /** Sums over all tracks, and over each resample of them. */
    record Sums(double[] totals, double[][] resampled) {
        Sums plus(Sums other) {
            Sums pooled = new Sums(totals.clone(), new double[RESAMPLES][]);
            Vectors.addTimes(other.totals, 1, pooled.totals);
            for (int sample = 0; sample < RESAMPLES; sample++) {
                pooled.resampled[sample] = resampled[sample].clone();
                Vectors.addTimes(other.resampled[sample], 1, pooled.resampled[sample]);
            }
            return pooled;
        }
    }
}
