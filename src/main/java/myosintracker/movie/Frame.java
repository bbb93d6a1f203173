package myosintracker.movie;

import java.util.Arrays;

/**
 * A reusable image buffer. Each row is an array of its own, because the JIT vectorises a loop over several arrays only
 * where they share one index.
 */
public final class Frame {
    /** The largest frame that a file may claim. */
    public static final int MAX_PIXELS = 16_384 * 16_384;

    private final float[][] rows;

    public Frame(int width, int height) {
        rows = new float[height][width];
    }

    public static Frame sizedFor(Movie movie) {
        return new Frame(movie.info().width(), movie.info().height());
    }

    public int width() {
        return rows[0].length;
    }

    public int height() {
        return rows.length;
    }

    public float[] row(int y) {
        return rows[y];
    }

    /** Of the nearest pixel; NaN outside the frame. */
    public double valueNear(double xPx, double yPx) {
        long x = Math.round(xPx);
        long y = Math.round(yPx);
        return x < 0 || y < 0 || x >= width() || y >= height() ? Double.NaN : rows[(int) y][(int) x];
    }

    /** Adds a multiple of a frame of the same size. */
    public void add(Frame term, float weight) {
        for (int y = 0; y < rows.length; y++) {
            float[] from = term.rows[y];
            float[] row = rows[y];
            for (int x = 0; x < row.length; x++) {
                row[x] += weight * from[x];
            }
        }
    }

    public void fill(float value) {
        for (float[] row : rows) {
            Arrays.fill(row, value);
        }
    }

    public void scale(float factor) {
        for (float[] row : rows) {
            for (int x = 0; x < row.length; x++) {
                row[x] *= factor;
            }
        }
    }
}
