package myosintracker.refined.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;

/**
 * Where a frame's values were cut off: a pile of pixels at its lowest or its highest value.
 *
 * @param floor negative infinity without such a pile
 * @param ceiling infinity without one
 */
public record Clipping(float floor, double floorShare, float ceiling, double ceilingShare) {
    public static final Clipping NONE = new Clipping(Float.NEGATIVE_INFINITY, 0, Float.POSITIVE_INFINITY, 0);

    /** A pile shows in a sample of the rows. */
    private static final int ROW_STEP = 5;
    /** A smaller pile at the floor hardly changes the noise. */
    private static final double LEAST_FLOOR_SHARE = 0.05;
    /** Fewer ties at the top happen by chance among whole numbers. */
    private static final int FEWEST_SATURATED = 6;

    private static final int FEWEST_PATCHES = 30;
    /** Noise is whole in a patch whose mean lies this many deviations over the floor. */
    private static final double CLEAR_SIGMAS = 2;
    /** A Gaussian's deviation over the median of its positive half. */
    private static final double SIGMA_OVER_HALF_MEDIAN = 1.48;
    /** An image that was smoothed before it was cut shows no noise. It is trusted to this share of its bright parts. */
    private static final double LEAST_NOISE_SHARE = 0.03;

    private static final double BRIGHT_RANK = 0.9;

    public static Clipping of(Frame frame) {
        float[] lows = frame.row(0).clone();
        float[] highs = frame.row(0).clone();
        for (int y = ROW_STEP; y < frame.height(); y += ROW_STEP) {
            lower(frame.row(y), lows);
            raise(frame.row(y), highs);
        }
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int x = 0; x < lows.length; x++) {
            lowest = lows[x] < lowest && Float.isFinite(lows[x]) ? lows[x] : lowest;
            highest = highs[x] > highest && Float.isFinite(highs[x]) ? highs[x] : highest;
        }
        int atLowest = 0;
        int atHighest = 0;
        for (int x = 0; x < lows.length; x++) {
            // Only a column that holds an extreme, or a masked pixel, is looked at again.
            for (int y = 0; !(lows[x] > lowest && highs[x] < highest) && y < frame.height(); y += ROW_STEP) {
                float value = frame.row(y)[x];
                if (value <= lowest && Float.isFinite(value)) {
                    atLowest = value < lowest ? 1 : atLowest + 1;
                    lowest = value;
                }
                if (value >= highest && Float.isFinite(value)) {
                    atHighest = value > highest ? 1 : atHighest + 1;
                    highest = value;
                }
            }
        }
        double pixels = frame.width() * Math.ceil((double) frame.height() / ROW_STEP);
        boolean clipped = lowest < highest && atLowest > Math.max(FEWEST_SATURATED, LEAST_FLOOR_SHARE * pixels);
        boolean saturated = lowest < highest && atHighest >= FEWEST_SATURATED;
        return new Clipping(
                clipped ? lowest : Float.NEGATIVE_INFINITY,
                clipped ? atLowest / pixels : 0,
                saturated ? highest : Float.POSITIVE_INFINITY,
                saturated ? atHighest / pixels : 0);
    }

    private static void lower(float[] row, float[] lows) {
        for (int x = 0; x < lows.length; x++) {
            lows[x] = Math.min(lows[x], row[x]);
        }
    }

    private static void raise(float[] row, float[] highs) {
        for (int x = 0; x < highs.length; x++) {
            highs[x] = Math.max(highs[x], row[x]);
        }
    }

    public boolean hasFloor() {
        return floorShare > 0;
    }

    /**
     * The pixel noise before the floor cut it, which is what a filament still carries. It is taken from patches of 3 by
     * 3 pixels that are clear of both limits, with a filter that is blind to anything smooth.
     */
    public double noiseOverFloor(Frame frame) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (int y = 0; y < frame.height(); y++) {
            for (float value : frame.row(y)) {
                if (value > floor && Float.isFinite(value)) {
                    all.add(value - floor);
                }
            }
        }
        double[] heights = all.build().toArray();
        double rough = patchNoise(frame, floor);
        double clear = patchNoise(frame, floor + CLEAR_SIGMAS * rough);
        double noise =
                Double.isNaN(rough) ? SIGMA_OVER_HALF_MEDIAN * Samples.median(heights) : clear > rough ? clear : rough;
        // Counted from the usual height, so that a margin of zeros around a bright field does not pass for a signal.
        double bright = Samples.quantile(heights, BRIGHT_RANK) - Samples.quantile(heights, 1 - BRIGHT_RANK);
        return Math.max(noise, LEAST_NOISE_SHARE * bright);
    }

    /** NaN with too few patches whose mean is over {@code leastMean}. */
    private double patchNoise(Frame frame, double leastMean) {
        DoubleStream.Builder responses = DoubleStream.builder();
        for (int y = 1; y < frame.height() - 1; y++) {
            for (int x = 1; x < frame.width() - 1; x++) {
                double sum = 0;
                double response = 0;
                for (int i = 0; i < 9 && !Double.isNaN(sum); i++) {
                    float value = frame.row(y + i / 3 - 1)[x + i % 3 - 1];
                    sum += value > floor && value < ceiling ? value : Double.NaN;
                    response += value * (i / 3 == 1 ? -2 : 1) * (i % 3 == 1 ? -2 : 1);
                }
                if (sum / 9 > leastMean) {
                    // The filter's weights have a norm of 6.
                    responses.add(response / 6);
                }
            }
        }
        double[] values = responses.build().toArray();
        return values.length < FEWEST_PATCHES
                ? Double.NaN
                : SIGMA_OVER_HALF_MEDIAN
                        * Samples.median(Arrays.stream(values).map(Math::abs).toArray());
    }
}
