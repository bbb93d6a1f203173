package myosintracker.checks.raw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.common.Workers;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;

/**
 * The fine pattern that pairs of frames share, as the glass's speckle is in a raw movie. Medians keep filaments out of
 * it, stuck ones too.
 *
 * @param overNoise its spread over the noise; NaN unless the frames are intensities with noise
 * @param flickerShare by how much its strength changes from frame to frame, as a root mean square
 * @param flickerOverNoise what that leaves of it once a median is taken away
 * @param driftOverNoise by how much the pattern itself changes over the longer lags, beyond what chance gives
 */
record StillPattern(double overNoise, double flickerShare, double flickerOverNoise, double driftOverNoise) {
    private static final int PAIRS = 12;
    private static final int MOST_POINTS = 4096;
    private static final int FEWEST_POINTS = 400;
    private static final int SAMPLED_ROWS = 32;

    /** Wider than the blur, and far narrower than the illumination, which the detector takes away itself. */
    private static final int REACH_PX = 6;

    private static final double MOST_NEGATIVE_SHARE = 0.3;
    private static final double OUTLIER_SIGMAS = 4;

    /** The slope between two frames of which one has twice the light. That is a blank or a flash, and no flicker. */
    private static final double STEEPEST_FLICKER = 0.47;

    /** Among the pairs' changes, that of a long lag, but not the one that some accident made the largest. */
    private static final double LONG_LAG_QUANTILE = 0.85;

    /** By chance, two robust spreads of n values differ by up to this over the root of n. */
    private static final double CHANCE_SPREAD = 4;

    /** @param slope of the frames' difference against their mean */
    private record Pair(double still, double noise, double slope, int points) {
        static final Pair UNKNOWN = new Pair(Double.NaN, Double.NaN, Double.NaN, 0);
    }

    /** The frames of a pair are up to {@code longestLag} apart. */
    static StillPattern of(Movie movie, int longestLag) {
        int frames = movie.info().frames();
        int count = Math.min(PAIRS, frames - 1);
        List<Pair> pairs =
                new ArrayList<>(Workers.spread(count, 2 * movie.info().frameBytes(), () -> {
                    Frame frame = Frame.sizedFor(movie);
                    Movie.FrameReader reader = movie.reader();
                    return pair -> {
                        int lag = 1 + pair * Math.max(0, Math.min(longestLag, frames / 2) - 1) / Math.max(1, count - 1);
                        // Long and short lags take turns at the two ends of the movie.
                        int place = pair % 2 == 0 ? pair / 2 : count - 1 - pair / 2;
                        return pairAt((int) ((place + 0.5) / count * (frames - lag)), lag, reader, frame);
                    };
                }));
        pairs.removeIf(pair -> !(pair.noise > 0 && Math.abs(pair.slope) < STEEPEST_FLICKER));
        double[] noises = Samples.defined(pairs, Pair::noise);
        double growth = Samples.quantile(noises, LONG_LAG_QUANTILE)
                / Samples.quantile(noises, 0)
                / (1 + CHANCE_SPREAD / Math.sqrt(Samples.median(pairs, Pair::points)));
        return new StillPattern(
                2 * pairs.size() < count ? Double.NaN : Samples.median(pairs, pair -> pair.still / pair.noise),
                rootMeanSquare(Samples.defined(pairs, Pair::slope)),
                rootMeanSquare(Samples.defined(pairs, pair -> pair.slope * pair.still / pair.noise)),
                // The change of one frame against a background counts once, and the noise of two frames twice.
                Math.sqrt(2 * Math.max(0, growth * growth - 1)));
    }

    private static Pair pairAt(int first, int lag, Movie.FrameReader reader, Frame frame) {
        reader.read(first, frame);
        if (isAboutZero(frame)) {
            return Pair.UNKNOWN;
        }
        double[] before = curvatures(frame);
        reader.read(first + lag, frame);
        return between(before, curvatures(frame));
    }

    /** Under steady light the difference of two frames does not follow their mean, however the pattern drifts. */
    private static Pair between(double[] before, double[] after) {
        int[] points = IntStream.range(0, before.length)
                .filter(i -> Double.isFinite(before[i] + after[i]))
                .toArray();
        if (points.length < FEWEST_POINTS) {
            return Pair.UNKNOWN;
        }
        double[] means = Arrays.stream(points)
                .mapToDouble(i -> (before[i] + after[i]) / 2)
                .toArray();
        double[] changes = Arrays.stream(points)
                .mapToDouble(i -> (after[i] - before[i]) / Math.sqrt(2))
                .toArray();
        double pattern = Samples.robustSpread(means);
        double farthestChange = OUTLIER_SIGMAS * Samples.robustSpread(changes);
        double products = 0;
        double squares = 0;
        for (int i = 0; i < means.length; i++) {
            if (Math.abs(changes[i]) <= farthestChange && Math.abs(means[i]) <= OUTLIER_SIGMAS * pattern) {
                products += means[i] * changes[i];
                squares += means[i] * means[i];
            }
        }
        double slope = products / squares;
        Arrays.setAll(changes, i -> changes[i] - slope * means[i]);
        double noise = Samples.robustSpread(changes);
        double still = Math.sqrt(Math.max(0, pattern * pattern - noise * noise / 2));
        return new Pair(still, noise, slope, points.length);
    }

    private static double[] curvatures(Frame frame) {
        int step = (int) Math.ceil(Math.sqrt((double) frame.width() * frame.height() / MOST_POINTS));
        DoubleStream.Builder values = DoubleStream.builder();
        for (int y = REACH_PX; y + REACH_PX < frame.height(); y += step) {
            float[] row = frame.row(y);
            for (int x = REACH_PX; x + REACH_PX < row.length; x += step) {
                values.add(4.0 * row[x]
                        - row[x - REACH_PX]
                        - row[x + REACH_PX]
                        - frame.row(y - REACH_PX)[x]
                        - frame.row(y + REACH_PX)[x]);
            }
        }
        return values.build().toArray();
    }

    private static boolean isAboutZero(Frame frame) {
        int negative = 0;
        int all = 0;
        for (int y = 0; y < frame.height(); y += 1 + frame.height() / SAMPLED_ROWS) {
            for (float value : frame.row(y)) {
                negative += value < 0 ? 1 : 0;
                all++;
            }
        }
        return negative > MOST_NEGATIVE_SHARE * all;
    }

    private static double rootMeanSquare(double[] values) {
        return Math.sqrt(
                Samples.mean(Arrays.stream(values).map(value -> value * value).toArray()));
    }
}
