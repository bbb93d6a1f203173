package myosintracker.statistics;

/** One sum for each quantity that an enum names. */
final class Tally<Q extends Enum<Q>> {
    private final double[] sums;

    /** A view of {@code sums}, which holds the quantities in the enum's order. */
    Tally(double[] sums) {
        this.sums = sums;
    }

    void add(Q quantity, double amount) {
        sums[quantity.ordinal()] += amount;
    }

    void countIf(Q quantity, boolean counts) {
        add(quantity, counts ? 1 : 0);
    }

    double sum(Q quantity) {
        return sums[quantity.ordinal()];
    }

    double ratio(Q numerator, Q denominator) {
        return sum(numerator) / sum(denominator);
    }
}
