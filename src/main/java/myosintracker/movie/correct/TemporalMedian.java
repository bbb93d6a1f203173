package myosintracker.movie.correct;

import java.util.Arrays;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;

/** The median over time of each pixel, from a bounded sample of frames and in bounded memory. */
final class TemporalMedian {
    private static final int MOST_SAMPLES = 31;
    private static final long BAND_BYTES = 48L << 20;

    private TemporalMedian() {}

    /** Samples frames evenly from {@code first} on. Masked values are left out. */
    static Frame of(Movie movie, int first, int count) {
        return quantile(movie, first, count, 0.5);
    }

    /** As the median, but with this share of the values below it. */
    static Frame quantile(Movie movie, int first, int count, double share) {
        int width = movie.info().width();
        int height = movie.info().height();
        int samples = Math.min(count, MOST_SAMPLES);
        int bandRows = (int) Math.max(1, Math.min(height, BAND_BYTES / ((long) Float.BYTES * width * samples)));
        float[][][] band = new float[bandRows][samples][width];
        Frame frame = Frame.sizedFor(movie);
        Frame median = Frame.sizedFor(movie);
        Movie.FrameReader reader = movie.reader();
        for (int top = 0; top < height; top += bandRows) {
            int rows = Math.min(bandRows, height - top);
            for (int sample = 0; sample < samples; sample++) {
                reader.read(first + (int) ((sample + 0.5) * count / samples), frame);
                for (int y = 0; y < rows; y++) {
                    System.arraycopy(frame.row(top + y), 0, band[y][sample], 0, width);
                }
            }
            for (int y = 0; y < rows; y++) {
                quantileOfRows(band[y], share, median.row(top + y));
            }
        }
        return median;
    }

    private static void quantileOfRows(float[][] samples, double share, float[] into) {
        float[] values = new float[samples.length];
        for (int x = 0; x < into.length; x++) {
            int count = 0;
            for (float[] sample : samples) {
                if (Float.isFinite(sample[x])) {
                    values[count++] = sample[x];
                }
            }
            Arrays.sort(values, 0, count);
            double rank = share * (count - 1);
            into[x] = count == 0 ? Float.NaN : (values[(int) rank] + values[(int) Math.ceil(rank)]) / 2;
        }
    }
}
