package myosintracker.extraction;

import java.util.Arrays;
import myosintracker.movie.Frame;

/**
 * The histogram bin of each pixel in a band of tiles. Whole rows are binned in a loop that the JIT vectorises, which
 * leaves only the counting to do pixel by pixel.
 */
final class BinnedBand {
    static final int MOST_BINS = 4096;
    /** Outliers and masked pixels are counted above the last bin, in slots up to this many. */
    static final int SLOTS = 2 * MOST_BINS;

    /** Adding this rounds a float to a whole number, which then stands in its lowest bits. */
    private static final float ROUNDER = 0x1.8p23f;

    private final int tilePx;
    private final float[] zeros;
    private final float[] binsPerUnit;
    private final float[][] rows;
    private int height;

    BinnedBand(int width, int mostRows, int tilePx) {
        this.tilePx = tilePx;
        zeros = new float[width];
        binsPerUnit = new float[width];
        rows = new float[mostRows][width];
    }

    void setBins(int tile, float zero, float binWidth) {
        Arrays.fill(zeros, tile * tilePx, right(tile), zero);
        Arrays.fill(binsPerUnit, tile * tilePx, right(tile), 1 / binWidth);
    }

    void load(Frame frame, int top, int bottom, boolean mayHoldMasked) {
        height = bottom - top;
        for (int y = 0; y < height; y++) {
            bin(frame.row(top + y), zeros, binsPerUnit, rows[y]);
            if (mayHoldMasked) {
                setAsideMasked(rows[y]);
            }
        }
    }

    void count(int tile, int[] histogram) {
        for (int y = 0; y < height; y++) {
            count(rows[y], tile * tilePx, right(tile), histogram);
        }
    }

    private static void bin(float[] row, float[] zeros, float[] binsPerUnit, float[] into) {
        for (int x = 0; x < into.length; x++) {
            into[x] = Math.min(Math.max((row[x] - zeros[x]) * binsPerUnit[x], -1f), MOST_BINS) + ROUNDER;
        }
    }

    /** A NaN's lowest bits can be anything. */
    private static void setAsideMasked(float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = Float.isNaN(row[x]) ? ROUNDER + MOST_BINS : row[x];
        }
    }

    /** Unrolled by hand: a tile's row is too short for the JIT's own unrolling to pay. */
    private static void count(float[] row, int left, int right, int[] histogram) {
        int mask = histogram.length - 1;
        int x = left;
        for (; x < right - 7; x += 8) {
            histogram[Float.floatToRawIntBits(row[x]) & mask]++;
            histogram[Float.floatToRawIntBits(row[x + 1]) & mask]++;
            histogram[Float.floatToRawIntBits(row[x + 2]) & mask]++;
            histogram[Float.floatToRawIntBits(row[x + 3]) & mask]++;
            histogram[Float.floatToRawIntBits(row[x + 4]) & mask]++;
            histogram[Float.floatToRawIntBits(row[x + 5]) & mask]++;
            histogram[Float.floatToRawIntBits(row[x + 6]) & mask]++;
            histogram[Float.floatToRawIntBits(row[x + 7]) & mask]++;
        }
        for (; x < right; x++) {
            histogram[Float.floatToRawIntBits(row[x]) & mask]++;
        }
    }

    private int right(int tile) {
        return Math.min(zeros.length, (tile + 1) * tilePx);
    }
}
