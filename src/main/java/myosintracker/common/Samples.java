package myosintracker.common;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.KthSelector;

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

    /** The items' values that are not NaN, in their order. Several threads may ask for those of a long list. */
    public static <T> double[] defined(Collection<T> items, ToDoubleFunction<T> value) {
        if (items.size() > Workers.SLICE_ITEMS && items instanceof List<T> list) {
            DoubleBuffer all = DoubleBuffer.allocate(list.size());
            Workers.spreadSlices(list, slice -> defined(slice, value)).forEach(all::put);
            return Arrays.copyOf(all.array(), all.position());
        }
        double[] values = new double[items.size()];
        int count = 0;
        for (T item : items) {
            values[count] = value.applyAsDouble(item);
            count += Double.isNaN(values[count]) ? 0 : 1;
        }
        return count == values.length ? values : Arrays.copyOf(values, count);
    }

    /** Interpolates between neighbours in rank. {@code share} runs from 0, the least value, to 1, the greatest. */
    public static double quantile(double[] values, double share) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return Double.NaN;
            }
        }
        if (values.length == 0) {
            return Double.NaN;
        }
        double rank = share * (values.length - 1);
        int below = (int) rank;
        // Selection leaves the greater values after the one that it finds.
        double[] parted = values.clone();
        double low = new KthSelector().select(parted, null, below);
        double high = Double.POSITIVE_INFINITY;
        for (int i = below + 1; rank != below && i < parted.length; i++) {
            high = parted[i] < high ? parted[i] : high;
        }
        return rank == below ? low : low + (rank - below) * (high - low);
    }

    /** The same of the values from the index {@code first} on, which are in rising order. */
    public static double quantileOfSorted(double[] values, int first, double share) {
        if (first >= values.length) {
            return Double.NaN;
        }
        double rank = share * (values.length - first - 1);
        int below = (int) rank;
        double low = values[first + below];
        return rank == below ? low : low + (rank - below) * (values[first + below + 1] - low);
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
