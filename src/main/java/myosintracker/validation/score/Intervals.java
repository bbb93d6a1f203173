package myosintracker.validation.score;

import java.util.List;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.resampling.Jackknife;
import myosintracker.validation.learn.Rate;
import org.apache.commons.math3.distribution.TDistribution;

/** 95% intervals in which each planted filament counts once, however many spots it has. */
public final class Intervals {
    private static final int FEWEST_FILAMENTS = 3;

    private Intervals() {}

    public static Estimate undefined(int filaments, String reason) {
        return new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, filaments, reason);
    }

    /**
     * Wilson's interval, for as many independent trials as would give the same standard error. A share of 0 or 1 has
     * none, and counts each filament as one trial.
     */
    static Estimate share(List<Rate> byFilament) {
        Estimate plain = ratio(byFilament);
        if (!plain.isDefined()) {
            return plain;
        }
        double share = Math.min(1, plain.value());
        double variance = plain.standardError() * plain.standardError();
        double trials = share * (1 - share) > 0 && variance > 0 ? share * (1 - share) / variance : plain.tracks();
        double spread = Math.pow(student(plain.tracks()), 2) / trials;
        double centre = (share + spread / 2) / (1 + spread);
        double arm = Math.sqrt(spread * share * (1 - share) + spread * spread / 4) / (1 + spread);
        return new Estimate(
                share,
                plain.standardError(),
                Math.max(0, Math.min(share, centre - arm)),
                Math.min(1, Math.max(share, centre + arm)),
                plain.tracks(),
                "");
    }

    /** The root of a mean square. Its interval is even in the logarithm, and so stays above 0. */
    static Estimate root(List<Rate> byFilament) {
        Estimate square = ratio(byFilament);
        double value = Math.sqrt(square.value());
        double factor = Math.exp((square.high() / square.value() - 1) / 2);
        return new Estimate(
                value,
                square.standardError() / (2 * value),
                value / factor,
                value * factor,
                square.tracks(),
                square.reason());
    }

    /** From the values with each of some equal groups left out in turn. */
    static Estimate jackknife(double value, double[] leftOut, int filaments) {
        double error = Jackknife.standardError(leftOut);
        double arm = student(leftOut.length) * error;
        return new Estimate(value, error, value - arm, value + arm, filaments, "");
    }

    private static Estimate ratio(List<Rate> byFilament) {
        List<Rate> counted =
                byFilament.stream().filter(rate -> rate.chances() > 0).toList();
        int count = counted.size();
        if (count < FEWEST_FILAMENTS) {
            return undefined(count, "needs " + FEWEST_FILAMENTS + " planted filaments that show it, found " + count);
        }
        Rate total = counted.stream().reduce(Rate.NONE, Rate::plus);
        double error = Rate.standardError(counted);
        double arm = student(count) * error;
        return new Estimate(total.value(), error, total.value() - arm, total.value() + arm, count, "");
    }

    private static double student(int samples) {
        return new TDistribution(null, samples - 1).inverseCumulativeProbability(0.975);
    }
}
