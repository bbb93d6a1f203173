package myosintracker.common;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;

/**
 * Summaries of a sample. None changes its array. An empty sample gives NaN, and so does one that holds a NaN: a caller
 * that means to leave those out says so with {@link #defined}, or gives the items.
 *
 * <p>The formulas are the textbook ones. Those of commons-math round otherwise, which shows in a table wherever a
 * spread is nearly zero.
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
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        // Sorting puts NaN last.
        if (sorted.length == 0 || Double.isNaN(sorted[sorted.length - 1])) {
            return Double.NaN;
        }
        double rank = share * (sorted.length - 1);
        int below = (int) rank;
        return rank == below ? sorted[below] : sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]);
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** Of the items' {@link #defined} values. */
    public static <T> double median(Collection<T> items, ToDoubleFunction<T> value) {
        return median(defined(items, value));
    }

    /** The standard deviation that the median absolute deviation implies for a Gaussian. */
    public static double robustSpread(double[] values) {
        double median = median(values);
        return SIGMA_OVER_MAD
                * median(Arrays.stream(values)
                        .map(value -> Math.abs(value - median))
                        .toArray());
    }

    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** With n − 1 degrees of freedom, so a single value has none. */
    public static double standardDeviation(double[] values) {
        double mean = mean(values);
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return values.length < 2 ? Double.NaN : Math.sqrt(squares / (values.length - 1));
    }
}
