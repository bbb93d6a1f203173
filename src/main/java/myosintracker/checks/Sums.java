package myosintracker.checks;

import java.util.Arrays;
import myosintracker.common.Vectors;

/** A sum for each quantity that an enum names, at each lag from 0. A quantity that has no lag leaves it out. */
final class Sums<Q extends Enum<Q>> {
    private final int lastLag;
    private final double[] sums;

    Sums(Class<Q> quantities, int lastLag) {
        this(lastLag, new double[quantities.getEnumConstants().length * (lastLag + 1)]);
    }

    private Sums(int lastLag, double[] sums) {
        this.lastLag = lastLag;
        this.sums = sums;
    }

    void add(Q quantity, double amount) {
        add(quantity, 0, amount);
    }

    void add(Q quantity, int lag, double amount) {
        sums[quantity.ordinal() * (lastLag + 1) + lag] += amount;
    }

    double of(Q quantity) {
        return of(quantity, 0);
    }

    double of(Q quantity, int lag) {
        return sums[quantity.ordinal() * (lastLag + 1) + lag];
    }

    boolean isEmpty() {
        return Arrays.stream(sums).allMatch(sum -> sum == 0);
    }

    Sums<Q> plus(double times, Sums<Q> other) {
        double[] total = sums.clone();
        Vectors.addTimes(other.sums, times, total);
        return new Sums<>(lastLag, total);
    }
}
