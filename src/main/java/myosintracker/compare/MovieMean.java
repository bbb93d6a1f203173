package myosintracker.compare;

import java.util.Arrays;
import myosintracker.common.Samples;
import myosintracker.compare.Dependence.Span;
import myosintracker.statistics.Headline;

/** The mean of movies' figures, each counting alike, with the 95% interval that their scatter gives. */
public final class MovieMean {
    private MovieMean() {}

    /** Whether the figure may have either sign. It is then compared by differences, not by ratios. */
    public static boolean isSigned(Headline headline) {
        return headline == Headline.CONTRACTION_RATE;
    }

    /** Geometric, unless a figure is signed, zero or less. One movie gives no interval, and that of a share ends at 1. */
    public static Span of(Headline headline, double[] figures) {
        if (isSigned(headline)) {
            return arithmetic(figures);
        }
        Span mean = Arrays.stream(figures).allMatch(figure -> figure > 0)
                ? arithmetic(Arrays.stream(figures).map(Math::log).toArray()).mapped(Math::exp)
                : arithmetic(figures);
        return new Span(
                mean.value(),
                Math.max(0, mean.low()),
                headline.unit().isEmpty() ? Math.min(1, mean.high()) : mean.high());
    }

    static Span arithmetic(double[] values) {
        double mean = Samples.mean(values);
        double arm =
                Regression.errorsTo95(values.length - 1) * Samples.standardDeviation(values) / Math.sqrt(values.length);
        return arm > 0 ? new Span(mean, mean - arm, mean + arm) : new Span(mean, Double.NaN, Double.NaN);
    }
}
