package myosintracker.compare;

import java.util.Arrays;
import myosintracker.common.Samples;
import myosintracker.compare.Dependence.Span;
import myosintracker.statistics.Headline;

/** The mean of movies' figures, each counting alike, with the 95% interval that their scatter gives. */
public final class MovieMean {
    private MovieMean() {}

    /** Geometric, unless a figure is zero or less. One movie gives no interval, and that of a share ends at 1. */
    public static Span of(Headline headline, double[] figures) {
        double least = Arrays.stream(figures).min().orElse(Double.NaN);
        Span mean = least > 0
                ? arithmetic(Arrays.stream(figures).map(Math::log).toArray()).mapped(Math::exp)
                : arithmetic(figures);
        return new Span(
                mean.value(),
                least < 0 ? mean.low() : Math.max(0, mean.low()),
                headline.unit().isEmpty() ? Math.min(1, mean.high()) : mean.high());
    }

    private static Span arithmetic(double[] values) {
        double mean = Samples.mean(values);
        double arm =
                Regression.errorsTo95(values.length - 1) * Samples.standardDeviation(values) / Math.sqrt(values.length);
        return arm > 0 ? new Span(mean, mean - arm, mean + arm) : new Span(mean, Double.NaN, Double.NaN);
    }
}
