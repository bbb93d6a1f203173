package myosintracker.statistics.resampling;

import java.util.Arrays;
import myosintracker.common.Vectors;

/** A sum for each quantity that an enum names, at each lag from 0. A quantity that has no lag leaves it out. */
public final class Tally<Q extends Enum<Q>> {
    private final double[] sums;
    private final int lastLag;

    public Tally(Class<Q> quantities, int lastLag) {
        this(new double[quantities.getEnumConstants().length * (lastLag + 1)], lastLag);
    }

    /** A view of {@code sums}, which holds the quantities in the enum's order. */
    Tally(double[] sums, int lastLag) {
        this.sums = sums;
        this.lastLag = lastLag;
    }

    public void add(Q quantity, double amount) {
        add(quantity, 0, amount);
    }

    public void add(Q quantity, int lag, double amount) {
        sums[slot(quantity, lag)] += amount;
    }

    public void countIf(Q quantity, boolean counts) {
        add(quantity, counts ? 1 : 0);
    }

    public double sum(Q quantity) {
        return sum(quantity, 0);
    }

    public double sum(Q quantity, int lag) {
        return sums[slot(quantity, lag)];
    }

    public double ratio(Q numerator, Q denominator) {
        return sum(numerator) / sum(denominator);
    }

    public Tally<Q> plus(double times, Tally<Q> other) {
        double[] total = sums.clone();
        Vectors.addTimes(other.sums, times, total);
        return new Tally<>(total, lastLag);
    }

    double[] values() {
        return sums;
    }

    boolean isEmpty() {
        return Arrays.stream(sums).allMatch(sum -> sum == 0);
    }

    private int slot(Q quantity, int lag) {
        return quantity.ordinal() * (lastLag + 1) + lag;
    }
}
