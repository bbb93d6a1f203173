package myosintracker.common;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.ranking.NaNStrategy;

/**
 * Summaries of a sample. None changes its array. An empty sample gives NaN, and so does one that holds a NaN: a caller
 * that means to leave those out says so with {@link #defined}.
 */
public final class Samples {
    /** A Gaussian's standard deviation over its median absolute deviation. */
    private static final double SIGMA_OVER_MAD = 1.4826;

    private Samples() {}

    /** The items' values that are not NaN, in their order. */
    public static <T> double[] defined(Collection<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .mapToDouble(value)
                .filter(number -> !Double.isNaN(number))
                .toArray();
    }

    /** Interpolates between neighbours in rank. {@code share} runs from 0, the least value, to 1, the greatest. */
    public static double quantile(double[] values, double share) {
        if (values.length == 0 || Arrays.stream(values).anyMatch(Double::isNaN)) {
            return Double.NaN;
        }
        return share == 0
                ? Arrays.stream(values).min().orElseThrow()
                : new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .withNaNStrategy(NaNStrategy.FIXED)
                        .evaluate(values, 100 * share);
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** The standard deviation that the median absolute deviation implies for a Gaussian. */
    public static double robustSpread(double[] values) {
        double median = median(values);
        return SIGMA_OVER_MAD
                * median(Arrays.stream(values)
                        .map(value -> Math.abs(value - median))
                        .toArray());
    }

    /** With n − 1 degrees of freedom, so a single value has none. */
    public static double standardDeviation(double[] values) {
        return values.length < 2 ? Double.NaN : new StandardDeviation().evaluate(values);
    }
}
