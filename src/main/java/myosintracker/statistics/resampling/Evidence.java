package myosintracker.statistics.resampling;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.common.Vectors;
import myosintracker.statistics.Estimate;
import org.apache.commons.math3.distribution.TDistribution;

/** What an estimate is made of: resampled sums and a formula. Evidence from replicates adds up. */
public final class Evidence {
    /** If none of n independent things shows an event, its chance is under 3 / n with 95% confidence. */
    public static final double RULE_OF_THREE = 3;

    public static final int FEWEST_TRACKS = 3;
    /** A formula that most resamples leave undefined has no interval. */
    private static final int FEWEST_RESAMPLES = Bootstrap.RESAMPLES / 2;

    /** The ends of a 95% interval. */
    public static final double LOW_QUANTILE = 0.025;

    public static final double HIGH_QUANTILE = 0.975;
    /** The standard Gaussian's value at {@link #HIGH_QUANTILE}. */
    public static final double NORMAL_975 = 1.959964;

    private static final int MANY_TRACKS = 30;

    /** Beyond this, the value lies below the first digit of its error. */
    private static final double MOST_ERROR_OVER_VALUE = 10;

    private final Bootstrap.Resamples sums;
    private final int tracksSlot;
    private final ToDoubleFunction<double[]> formula;
    private final String needs;

    /** The last word on the estimate, where the formula's value would mislead. */
    private final UnaryOperator<Estimate> review;

    /**
     * @param tracksSlot the sum that counts the tracks on which the formula rests
     * @param needs what those tracks have, to follow the words "tracks with"
     */
    public Evidence(Bootstrap.Resamples sums, int tracksSlot, ToDoubleFunction<double[]> formula, String needs) {
        this(sums, tracksSlot, formula, needs, UnaryOperator.identity());
    }

    private Evidence(
            Bootstrap.Resamples sums,
            int tracksSlot,
            ToDoubleFunction<double[]> formula,
            String needs,
            UnaryOperator<Estimate> review) {
        this.review = review;
        this.sums = sums;
        this.tracksSlot = tracksSlot;
        this.formula = formula;
        this.needs = needs;
    }

    /** For a figure that is no formula of sums, like a fit's. Movies pool to its mean, weighted by their tracks. */
    public static Evidence ofValues(double tracks, double value, double[] resampledValues, String needs) {
        return ofValues(tracks, tracks, value, resampledValues, needs);
    }

    /** Movies pool to its mean with these weights. */
    public static Evidence ofValues(
            double tracks, double weight, double value, double[] resampledValues, String needs) {
        double[][] resampled = new double[Bootstrap.RESAMPLES][];
        Arrays.setAll(resampled, sample -> new double[] {tracks, weight, weight * resampledValues[sample]});
        return new Evidence(
                new Bootstrap.Resamples(new double[] {tracks, weight, weight * value}, resampled),
                0,
                sums -> sums[2] / sums[1],
                needs);
    }

    /** In place of {@link #ofValues}, where a movie does not give the figure. It adds nothing to a pool. */
    public static Evidence none(int tracks, String reason, String needs) {
        return ofValues(tracks, 0, new double[Bootstrap.RESAMPLES], needs).withheld(reason);
    }

    /** The greatest share that something may have which none of so many tracks shows. */
    public static double rareShareAmong(int tracks) {
        return Math.min(1, RULE_OF_THREE / tracks);
    }

    /** Undefined, for this reason. It adds nothing to a pool. */
    public Evidence withheld(String reason) {
        int tracks = (int) Math.round(sums.totals()[tracksSlot]);
        int size = sums.totals().length;
        return new Evidence(
                new Bootstrap.Resamples(new double[size], Vectors.zeros(Bootstrap.RESAMPLES, size)),
                tracksSlot,
                formula,
                needs,
                estimate -> estimate.isDefined() ? estimate : Estimate.undefined(tracks, reason));
    }

    /** Pools the tracks of two movies that were analysed alike, each resampled on its own. */
    public Evidence plus(Evidence other) {
        // A lambda that read the fields would keep the sums of every movie in a pool alive.
        UnaryOperator<Estimate> first = review;
        UnaryOperator<Estimate> second = other.review;
        return new Evidence(
                sums.plus(other.sums), tracksSlot, formula, needs, estimate -> second.apply(first.apply(estimate)));
    }

    /** For a diffusivity: where noise takes it below 0, there is no estimate, only a limit. */
    public Evidence positive() {
        return new Evidence(
                sums,
                tracksSlot,
                formula,
                needs,
                estimate -> estimate.value() < 0
                        ? Estimate.undefined(
                                estimate.tracks(),
                                "too small to measure: at most "
                                        + Numbers.rounded(
                                                Math.max(estimate.high(), NORMAL_975 * estimate.standardError()), 2))
                        : estimate);
    }

    /** For a share or a rate. Its interval stays above 0; and if none was seen, it reaches up to a limit, and is not 0 ± 0. */
    public Evidence ifNoneAtMost(double limit) {
        UnaryOperator<Estimate> earlier = review;
        return new Evidence(
                sums,
                tracksSlot,
                formula,
                needs,
                estimate -> estimate.value() == 0
                        ? new Estimate(0, Double.NaN, 0, Math.max(estimate.high(), limit), estimate.tracks(), "")
                        : earlier.apply(estimate).notBelowZero());
    }

    /** The formula's value, on however few tracks it rests. */
    public double plainValue() {
        return formula.applyAsDouble(sums.totals());
    }

    public double[] resampledValues() {
        double[] values = new double[Bootstrap.RESAMPLES];
        for (int sample = 0; sample < values.length; sample++) {
            values[sample] = formula.applyAsDouble(sums.resampled()[sample]);
        }
        return values;
    }

    public Evidence mapped(DoubleUnaryOperator function) {
        return new Evidence(sums, tracksSlot, totals -> function.applyAsDouble(formula.applyAsDouble(totals)), needs);
    }

    /** Undefined where it would read as 0 ± 0, or as 0 beside a far larger error. */
    public Estimate estimate() {
        Estimate plain = plainEstimate();
        if (plain.value() == 0 && plain.standardError() == 0) {
            return Estimate.undefined(
                    plain.tracks(),
                    "it is 0 in all " + plain.tracks() + " tracks with " + needs + ", which gives no error");
        }
        if (plain.standardError() > MOST_ERROR_OVER_VALUE * Math.abs(plain.value())) {
            return Estimate.undefined(
                    plain.tracks(),
                    "the " + plain.tracks() + " tracks with " + needs + " do not determine it: its standard error is "
                            + Numbers.rounded(plain.standardError(), 2));
        }
        return plain;
    }

    /** For a point of a curve or a signed quantity, where 0 is a value like any other. */
    public Estimate plainEstimate() {
        return review.apply(bootstrapped());
    }

    /**
     * The percentile interval of the resamples. A bootstrap of n tracks is too narrow, so the standard error grows by
     * √(n / (n − 1)), and each arm of the interval by that times t(n − 1) / z, the ratio of Student's quantile to the
     * Gaussian's.
     */
    private Estimate bootstrapped() {
        int tracks = (int) Math.round(sums.totals()[tracksSlot]);
        if (tracks < FEWEST_TRACKS) {
            return Estimate.undefined(tracks, "needs " + FEWEST_TRACKS + " tracks with " + needs + ", found " + tracks);
        }
        double value = plainValue();
        double[] resampled = finite(resampledValues());
        if (!Double.isFinite(value) || resampled.length < FEWEST_RESAMPLES) {
            return Estimate.undefined(tracks, "the " + tracks + " tracks with " + needs + " do not determine it");
        }
        double besselFactor = Math.sqrt(tracks / (tracks - 1.0));
        double widening = besselFactor * student975(tracks - 1) / NORMAL_975;
        double lowerArm = Math.max(0, value - Samples.quantile(resampled, LOW_QUANTILE));
        double upperArm = Math.max(0, Samples.quantile(resampled, HIGH_QUANTILE) - value);
        return new Estimate(
                value,
                besselFactor * Samples.standardDeviation(resampled),
                value - widening * lowerArm,
                value + widening * upperArm,
                tracks,
                "");
    }

    private static double[] finite(double[] values) {
        int count = 0;
        for (double value : values) {
            values[count] = value;
            count += Double.isFinite(value) ? 1 : 0;
        }
        return Arrays.copyOf(values, count);
    }

    /**
     * For many degrees of freedom ν the start of the Cornish-Fisher series, t = z + (z³ + z) / 4ν, is right to 0.2%,
     * and far quicker.
     */
    private static double student975(int freedom) {
        return freedom >= MANY_TRACKS
                ? NORMAL_975 * (1 + (NORMAL_975 * NORMAL_975 + 1) / (4.0 * freedom))
                : new TDistribution(freedom).inverseCumulativeProbability(HIGH_QUANTILE);
    }
}
