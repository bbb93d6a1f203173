package myosintracker.checks;

/** Something measured, with its standard error. */
record Effect(double value, double error) {
    /** Among some twenty checks, chance then fails one in a few dozen movies at worst. */
    private static final double NEEDED_SIGMAS = 3;

    /** The least value that is both beyond what is tolerated and beyond what chance makes of {@code neutral}. */
    double upperLimit(double neutral, double tolerated) {
        return Math.max(tolerated, neutral + NEEDED_SIGMAS * error);
    }

    double lowerLimit(double neutral, double tolerated) {
        return Math.min(tolerated, neutral - NEEDED_SIGMAS * error);
    }

    /** For an effect that is 0 where the model holds. */
    boolean exceeds(double tolerated) {
        return value > upperLimit(0, tolerated);
    }

    Effect over(double divisor) {
        return new Effect(value / divisor, error / Math.abs(divisor));
    }

    Chart.Point at(double x) {
        return new Chart.Point(x, value, error);
    }
}
