package myosintracker.simulation;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** Gaussian noise of deviation 1, whose correlation over k draws is exp(−k / memory): an Ornstein-Uhlenbeck process. */
public final class LastingNoise implements DoubleSupplier {
    private final SplittableRandom random;
    private final double kept;
    private double value;

    /** A memory of 0 gives white noise. */
    public LastingNoise(SplittableRandom random, double memoryFrames) {
        this.random = random;
        kept = Math.exp(-1 / memoryFrames);
        value = random.nextGaussian();
    }

    @Override
    public double getAsDouble() {
        value = kept * value + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        return value;
    }
}
