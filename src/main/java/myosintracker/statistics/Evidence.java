package myosintracker.statistics;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Doubles;
import org.apache.commons.math3.distribution.TDistribution;

/** What an estimate is made of: resampled sums and a formula. Evidence from replicates adds up. */
public final class Evidence {
    static final int FEWEST_TRACKS = 3;
    private static final double NORMAL_975 = 1.959964;
    private static final int MANY_TRACKS = 30;

    private final Bootstrap.Sums sums;
    private final int tracksSlot;
    private final ToDoubleFunction<double[]> formula;
    private final String needs;

    /**
     * @param tracksSlot the sum that counts the tracks on which the formula rests
     * @param needs what those tracks have, to follow the words "tracks with"
     */
    Evidence(Bootstrap.Sums sums, int tracksSlot, ToDoubleFunction<double[]> formula, String needs) {
        this.sums = sums;
        this.tracksSlot = tracksSlot;
        this.formula = formula;
        this.needs = needs;
    }

    /** Pools the tracks of two movies that were analysed alike, each resampled on its own. */
    public Evidence plus(Evidence other) {
        return new Evidence(sums.plus(other.sums), tracksSlot, formula, needs);
    }

    /** The formula's value, on however few tracks it rests. */
    double plainValue() {
        return formula.applyAsDouble(sums.totals());
    }

    Evidence mapped(DoubleUnaryOperator function) {
        return new Evidence(sums, tracksSlot, totals -> function.applyAsDouble(formula.applyAsDouble(totals)), needs);
    }

    public Estimate estimate() {
        int tracks = (int) Math.round(sums.totals()[tracksSlot]);
        if (tracks < FEWEST_TRACKS) {
            return Estimate.undefined(tracks, "needs " + FEWEST_TRACKS + " tracks with " + needs + ", found " + tracks);
        }
        double value = plainValue();
        Doubles values = new Doubles();
        for (double[] sample : sums.resampled()) {
            double resampled = formula.applyAsDouble(sample);
            values.add(Double.isFinite(resampled) ? resampled : Double.NaN);
        }
        if (!Double.isFinite(value) || values.size() < Bootstrap.RESAMPLES / 2) {
            return Estimate.undefined(tracks, "the " + tracks + " tracks with " + needs + " do not determine it");
        }
        // A bootstrap of few tracks is too narrow, by about the factors that turn a z interval into a t interval.
        double smallSample = Math.sqrt(tracks / (tracks - 1.0));
        double widening = smallSample * student975(tracks - 1) / NORMAL_975;
        return new Estimate(
                value,
                smallSample * values.standardDeviation(),
                value + widening * Math.min(0, values.quantile(0.025) - value),
                value + widening * Math.max(0, values.quantile(0.975) - value),
                tracks,
                "");
    }

    /** For many degrees of freedom the first term of the Cornish-Fisher series is right to 0.2%, and far quicker. */
    private static double student975(int freedom) {
        return freedom >= MANY_TRACKS
                ? NORMAL_975 * (1 + (NORMAL_975 * NORMAL_975 + 1) / (4.0 * freedom))
                : new TDistribution(freedom).inverseCumulativeProbability(0.975);
    }
}
