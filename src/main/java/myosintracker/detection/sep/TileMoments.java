package myosintracker.detection.sep;

import java.util.Arrays;
import myosintracker.movie.Frame;
import org.jspecify.annotations.Nullable;

/**
 * The mean and deviation of each tile in a band of rows, after one clipping at 2 sigma. Sums run down the columns, in
 * short loops that the JIT vectorises; a tile for which floats do not suffice is redone pixel by pixel.
 */
final class TileMoments {
    private static final double CLIP_SIGMAS = 2;
    private static final double SMALLEST_FLOAT_VARIANCE = 1e-30;
    private static final double STEEPNESS = 1e8;

    record Clipped(int count, double mean, double sigma) {}

    private final int tilePx;
    private final float[] centres;
    private final float[] limits;
    private final float[] slopes;
    private final float[] deviations;
    private final float[] weights;
    private final float[] counts;
    private final float[] sums;
    private final float[] squares;
    private final @Nullable Clipped[] tiles;

    TileMoments(int width, int tilePx) {
        this.tilePx = tilePx;
        centres = new float[width];
        limits = new float[width];
        slopes = new float[width];
        deviations = new float[width];
        weights = new float[width];
        counts = new float[width];
        sums = new float[width];
        squares = new float[width];
        tiles = new Clipped[(width - 1) / tilePx + 1];
    }

    /** Null for a tile of which more than half is masked. */
    @Nullable
    Clipped tile(int column) {
        return tiles[column];
    }

    /** Returns whether the band may hold masked pixels. */
    boolean measure(Frame frame, int top, int bottom) {
        for (int tile = 0; tile < tiles.length; tile++) {
            Arrays.fill(centres, left(tile), right(tile), frame.row(top)[left(tile)]);
        }
        clearSums(bottom - top);
        for (int y = top; y < bottom; y++) {
            subtract(frame.row(y), centres, deviations);
            accumulate(deviations, sums, squares);
        }
        for (int tile = 0; tile < tiles.length; tile++) {
            Clipped whole = fromSums(tile);
            tiles[tile] = whole;
            double limit = whole == null ? 1 : CLIP_SIGMAS * whole.sigma();
            Arrays.fill(centres, left(tile), right(tile), whole == null ? 0 : (float) whole.mean());
            Arrays.fill(limits, left(tile), right(tile), (float) limit);
            Arrays.fill(slopes, left(tile), right(tile), (float) (STEEPNESS / limit));
        }
        clearSums(0);
        for (int y = top; y < bottom; y++) {
            subtract(frame.row(y), centres, deviations);
            weigh(deviations, limits, slopes, weights);
            applyWeights(weights, deviations, counts);
            accumulate(deviations, sums, squares);
        }
        boolean irregular = false;
        for (int tile = 0; tile < tiles.length; tile++) {
            tiles[tile] = tiles[tile] == null ? null : fromSums(tile);
            if (tiles[tile] == null) {
                irregular = true;
                tiles[tile] = pixelByPixel(frame, tile, top, bottom);
            }
        }
        return irregular;
    }

    private static void subtract(float[] row, float[] centres, float[] into) {
        for (int x = 0; x < row.length; x++) {
            into[x] = row[x] - centres[x];
        }
    }

    /** 1 within the limit and 0 beyond it: a steep ramp, as a branch would keep the loop from being vectorised. */
    private static void weigh(float[] deviations, float[] limits, float[] slopes, float[] into) {
        for (int x = 0; x < into.length; x++) {
            into[x] = Math.min(1f, Math.max(0f, (limits[x] - Math.abs(deviations[x])) * slopes[x]));
        }
    }

    private static void applyWeights(float[] weights, float[] deviations, float[] counts) {
        for (int x = 0; x < weights.length; x++) {
            deviations[x] *= weights[x];
            counts[x] += weights[x];
        }
    }

    private static void accumulate(float[] values, float[] sums, float[] squares) {
        for (int x = 0; x < values.length; x++) {
            float value = values[x];
            sums[x] += value;
            squares[x] += value * value;
        }
    }

    private void clearSums(int count) {
        Arrays.fill(counts, count);
        Arrays.fill(sums, 0);
        Arrays.fill(squares, 0);
    }

    private @Nullable Clipped fromSums(int tile) {
        double count = 0;
        double sum = 0;
        double square = 0;
        for (int x = left(tile), end = right(tile); x < end; x++) {
            count += counts[x];
            sum += sums[x];
            square += squares[x];
        }
        double offset = sum / count;
        double variance = square / count - offset * offset;
        boolean precise =
                variance > SMALLEST_FLOAT_VARIANCE && Double.isFinite(variance) && offset * offset < 100 * variance;
        return precise ? new Clipped((int) Math.round(count), centres[left(tile)] + offset, Math.sqrt(variance)) : null;
    }

    private @Nullable Clipped pixelByPixel(Frame frame, int tile, int top, int bottom) {
        Clipped whole = between(frame, tile, top, bottom, -Float.MAX_VALUE, Float.MAX_VALUE);
        if (2 * whole.count() < (right(tile) - left(tile)) * (bottom - top)) {
            return null;
        }
        double limit = CLIP_SIGMAS * whole.sigma();
        return between(
                frame,
                tile,
                top,
                bottom,
                Math.max(-Float.MAX_VALUE, (float) (whole.mean() - limit)),
                Math.min(Float.MAX_VALUE, (float) (whole.mean() + limit)));
    }

    private Clipped between(Frame frame, int tile, int top, int bottom, float low, float high) {
        int count = 0;
        double origin = 0;
        double sum = 0;
        double square = 0;
        for (int y = top; y < bottom; y++) {
            float[] row = frame.row(y);
            for (int x = left(tile), end = right(tile); x < end; x++) {
                if (row[x] >= low && row[x] <= high) {
                    origin = count++ == 0 ? row[x] : origin;
                    sum += row[x] - origin;
                    square += (row[x] - origin) * (row[x] - origin);
                }
            }
        }
        double offset = sum / count;
        return new Clipped(count, origin + offset, Math.sqrt(Math.max(0, square / count - offset * offset)));
    }

    private int left(int tile) {
        return tile * tilePx;
    }

    private int right(int tile) {
        return Math.min(centres.length, (tile + 1) * tilePx);
    }
}
