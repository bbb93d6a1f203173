package myosintracker.refined.search;

import java.util.List;
import myosintracker.common.Samples;

/**
 * How rough a frame's background is on the scale of the filaments, over the noise of its pixels. A flickering lamp leaves
 * a pattern in some frames that the pixels' noise hardly shows, and that moves every fit in them.
 *
 * @param upper the logarithm of that ratio of variances in the upper half of the field
 * @param lower the same in the lower half, which differs by chance
 */
public record Unrest(double upper, double lower) {
    /**
     * For each frame, the factor of its spots' errors. It is 1 in the usual frame, and in all of them as far as chance
     * explains how they differ.
     */
    public static double[] errorFactors(List<Unrest> frames) {
        double[] levels = Samples.defined(frames, Unrest::level);
        double byChance = Samples.standardDeviation(Samples.defined(frames, frame -> (frame.upper - frame.lower) / 2));
        double realShare = 1 - Math.pow(byChance / Samples.standardDeviation(levels), 2);
        double usual = Samples.median(levels);
        return frames.stream()
                .mapToDouble(frame -> realShare * (frame.level() - usual) / 2)
                .map(log -> realShare > 0 && Double.isFinite(log) ? Math.exp(log) : 1)
                .toArray();
    }

    private double level() {
        return (upper + lower) / 2;
    }
}
