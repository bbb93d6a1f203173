package myosintracker.statistics.curves;

import java.util.Arrays;

/** A growing list of defined numbers. It can be read as it grows, and is quick before the JIT has seen it. */
public final class Values {
    private double[] values = new double[16];
    private int size;

    /** Leaves out a NaN. */
    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size] = value;
        size += Double.isNaN(value) ? 0 : 1;
    }

    double get(int index) {
        return values[index];
    }

    int size() {
        return size;
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
