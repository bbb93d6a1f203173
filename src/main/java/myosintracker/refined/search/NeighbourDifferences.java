package myosintracker.refined.search;

import java.util.Arrays;
import myosintracker.movie.Frame;

/** How far the pixels in a band of rows differ from those on their left. Sums run down the columns, so that they vectorise. */
final class NeighbourDifferences {

    private final float[] differences;
    private final float[] sums;
    private final float[] counts;

    NeighbourDifferences(int width) {
        differences = new float[width];
        sums = new float[width];
        counts = new float[width];
    }

    /** A difference counts as {@code largest} at most. Masked pixels are zero, and do not count. */
    void measure(Frame frame, int top, int bottom, float largest) {
        Arrays.fill(sums, 0);
        Arrays.fill(counts, 0);
        for (int y = top; y < bottom; y++) {
            System.arraycopy(frame.row(y), 0, differences, 1, differences.length - 1);
            subtract(frame.row(y), largest, differences);
            add(frame.row(y), differences, sums, counts);
        }
    }

    /** Within a range of columns; NaN if all is masked. */
    double mean(int left, int right) {
        double sum = 0;
        double count = 0;
        for (int x = left + 1; x < right; x++) {
            sum += sums[x];
            count += counts[x];
        }
        return sum / count;
    }

    private static void subtract(float[] row, float largest, float[] shifted) {
        for (int x = 0; x < row.length; x++) {
            shifted[x] = Math.min(Math.abs(row[x] - shifted[x]), largest);
        }
    }

    private static void add(float[] row, float[] differences, float[] sums, float[] counts) {
        for (int x = 0; x < row.length; x++) {
            float counted = Math.abs(row[x]) / (Math.abs(row[x]) + Float.MIN_NORMAL);
            sums[x] += counted * differences[x];
            counts[x] += counted;
        }
    }
}
