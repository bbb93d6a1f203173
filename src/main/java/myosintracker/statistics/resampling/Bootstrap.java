package myosintracker.statistics.resampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Vectors;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;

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

    /** The sums of a {@link #ratio}. */
    public enum Ratio {
        TRACKS,
        NUMERATOR,
        DENOMINATOR
    }

    private final List<Filament> filaments;
    /** For each bundle, how often each resample drew it. */
    private final double[][] draws;

    private final Span span;

    /** For a bootstrap that shares its draws with no other. */
    public Bootstrap(List<Filament> filaments, long seed) {
        this(filaments, new Draws(seed));
    }

    public Bootstrap(List<Filament> filaments, Draws draws) {
        this(filaments, Span.ALL, MOST_BUNDLES, draws);
    }

    private Bootstrap(List<Filament> filaments, Span span, int mostBundles, Draws draws) {
        this.filaments = filaments;
        this.span = span;
        this.draws = draws.counts(filaments.size(), mostBundles);
    }

    /** For what some of a movie's filaments do within a span of frames. */
    public static Bootstrap ofPart(List<Filament> filaments, Span span, Draws draws) {
        return new Bootstrap(filaments.stream().filter(span::meets).toList(), span, MOST_BUNDLES_OF_A_PART, draws);
    }

    public List<Filament> filaments() {
        return filaments;
    }

    /** The numbers of a track's points that are in the span, and so of the steps that leave them. */
    public Span pointsOf(Filament filament) {
        return span.pointsOf(filament.track());
    }

    /** Sums the quantities that an enum names. {@code share} adds one filament's part of each. */
    public <Q extends Enum<Q>> Tallies<Q> tally(Class<Q> quantities, BiConsumer<Filament, Tally<Q>> share) {
        return new Tallies<>(sums(
                quantities.getEnumConstants().length,
                (filament, into) -> share.accept(filament, new Tally<>(into, 0))));
    }

    /** For sums that are numbered, like the bins of a histogram. {@code share} adds one filament's part of each. */
    public Resamples sums(int size, BiConsumer<Filament, double[]> share) {
        double[][] bundles = Vectors.zeros(draws.length, size);
        for (int i = 0; i < filaments.size(); i++) {
            share.accept(filaments.get(i), bundles[i % bundles.length]);
        }
        Resamples sums = new Resamples(new double[size], Vectors.zeros(RESAMPLES, size));
        for (int first = 0; first < size; first += SLOTS_AT_ONCE) {
            resample(bundles, first, Math.min(size, first + SLOTS_AT_ONCE), sums);
        }
        return sums;
    }

    /** The ratio of two sums over tracks. A track counts towards it if it adds to the denominator. */
    public Evidence ratio(ToDoubleFunction<Filament> numerator, ToDoubleFunction<Filament> denominator, String needs) {
        Tallies<Ratio> tallies = tally(Ratio.class, (filament, tally) -> {
            double below = denominator.applyAsDouble(filament);
            tally.countIf(Ratio.TRACKS, below > 0);
            tally.add(Ratio.NUMERATOR, numerator.applyAsDouble(filament));
            tally.add(Ratio.DENOMINATOR, below);
        });
        return ratio(tallies.sums(), needs);
    }

    public static Evidence ratio(Resamples sums, String needs) {
        return new Tallies<Ratio>(sums)
                .evidence(Ratio.TRACKS, tally -> tally.ratio(Ratio.NUMERATOR, Ratio.DENOMINATOR), needs);
    }

    private void resample(double[][] bundles, int firstSlot, int endSlot, Resamples into) {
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
    public record Tallies<Q extends Enum<Q>>(Resamples sums) {
        /**
         * @param tracks the quantity that counts the tracks on which the formula rests
         * @param needs what those tracks have, to follow the words "tracks with"
         */
        public Evidence evidence(Q tracks, ToDoubleFunction<Tally<Q>> formula, String needs) {
            return new Evidence(sums, tracks.ordinal(), totals -> formula.applyAsDouble(new Tally<>(totals, 0)), needs);
        }
    }

    /** Sums over all tracks, and over each resample of them. */
    public record Resamples(double[] totals, double[][] resampled) {
        /** In place of a resample's number: the tracks as they are. */
        public static final int WHOLE = -1;

        /** Sums that are worked out from others, for the whole and for each resample. */
        public static Resamples of(IntFunction<Tally<?>> sums) {
            double[][] resampled = new double[RESAMPLES][];
            Arrays.setAll(resampled, sample -> sums.apply(sample).values());
            return new Resamples(sums.apply(WHOLE).values(), resampled);
        }

        public double[] at(int sample) {
            return sample == WHOLE ? totals : resampled[sample];
        }

        /** A copy, under the names by which they were summed. */
        public <Q extends Enum<Q>> Tally<Q> tally(int sample) {
            return new Tally<>(at(sample).clone(), 0);
        }

        Resamples plus(Resamples other) {
            Resamples pooled = new Resamples(totals.clone(), new double[RESAMPLES][]);
            Vectors.addTimes(other.totals, 1, pooled.totals);
            for (int sample = 0; sample < RESAMPLES; sample++) {
                pooled.resampled[sample] = resampled[sample].clone();
                Vectors.addTimes(other.resampled[sample], 1, pooled.resampled[sample]);
            }
            return pooled;
        }
    }
}
