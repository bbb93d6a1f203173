package myosintracker.simulation;

/** Positive factors with a mean of 1. */
public final class LogNormal {
    private LogNormal() {}

    /** {@code spread} is the standard deviation of the logarithm, and {@code sigmas} a standard Gaussian draw. */
    public static double factor(double spread, double sigmas) {
        return Math.exp(spread * sigmas - spread * spread / 2);
    }
}
