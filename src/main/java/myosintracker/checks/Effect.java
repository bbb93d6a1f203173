package myosintracker.checks;

import java.util.function.ToDoubleFunction;
import myosintracker.statistics.resampling.Jackknife;
import myosintracker.statistics.resampling.Tally;

/** Something measured, with its standard error. */
public record Effect(double value, double error) {
    /** Among some twenty checks, chance then fails one in a few dozen movies at worst. */
    private static final double NEEDED_SIGMAS = 3;

    /** Its error is NaN where too few tracks take part, so that it exceeds no limit. */
    public static <Q extends Enum<Q>> Effect of(Jackknife<Q> sums, ToDoubleFunction<Tally<Q>> formula) {
        return new Effect(formula.applyAsDouble(sums.totals()), sums.standardError(formula));
    }

    /** The least value that is both beyond what is tolerated and beyond what chance makes of {@code neutral}. */
    public double upperLimit(double neutral, double tolerated) {
        return Math.max(tolerated, neutral + NEEDED_SIGMAS * error);
    }

    public double lowerLimit(double neutral, double tolerated) {
        return Math.min(tolerated, neutral - NEEDED_SIGMAS * error);
    }

    /** For an effect that is 0 where the model holds. */
    public boolean exceeds(double tolerated) {
        return value > upperLimit(0, tolerated);
    }

    public Effect over(double divisor) {
        return new Effect(value / divisor, error / Math.abs(divisor));
    }

    public Chart.Point at(double x) {
        return new Chart.Point(x, value, error);
    }
}
