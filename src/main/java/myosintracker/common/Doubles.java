package myosintracker.common;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** A growing list of numbers, without boxing. */
public final class Doubles {
    private double[] values = new double[16];
    private int size;

    /** Undefined values are left out. */
    public void add(double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public static <T> Doubles of(Iterable<T> items, ToDoubleFunction<T> value) {
        Doubles result = new Doubles();
        for (T item : items) {
            result.add(value.applyAsDouble(item));
        }
        return result;
    }

    public int size() {
        return size;
    }

    public double get(int index) {
        return values[index];
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public double mean() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i];
        }
        return sum / size;
    }

    /** Interpolates between neighbours in rank, and sorts the list on the way. NaN for an empty list. */
    public double quantile(double share) {
        if (size == 0) {
            return Double.NaN;
        }
        Arrays.sort(values, 0, size);
        double rank = share * (size - 1);
        int below = (int) rank;
        return rank == below ? values[below] : values[below] + (rank - below) * (values[below + 1] - values[below]);
    }

    public double median() {
        return quantile(0.5);
    }

    /** The standard deviation that the median absolute deviation implies for a Gaussian. */
    public double robustSpread() {
        double median = median();
        Doubles deviations = new Doubles();
        for (int i = 0; i < size; i++) {
            deviations.add(Math.abs(values[i] - median));
        }
        return 1.4826 * deviations.median();
    }

    public double standardDeviation() {
        double mean = mean();
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += (values[i] - mean) * (values[i] - mean);
        }
        return size < 2 ? Double.NaN : Math.sqrt(sum / (size - 1));
    }
}
