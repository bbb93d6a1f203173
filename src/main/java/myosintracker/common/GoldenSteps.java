package myosintracker.common;

/** Steps of the golden ratio round a circle of length 1. Any number of them spread evenly, and in no rhythm. */
public final class GoldenSteps {
    private static final double STEP = 0.618034;

    private GoldenSteps() {}

    public static double at(double start, int steps) {
        return (start + steps * STEP) % 1;
    }
}
