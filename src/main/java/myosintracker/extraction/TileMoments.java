package myosintracker.extraction;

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

    record Clipped(int count, double mean, double sigma) {}

    private final int tilePx;
    private final int rowStep;
    private final double leastShare;
    private final float[] centres;
    /** The reciprocal of the deviation at which a column is clipped. */
    private final float[] scales;

    private final float[] kept;
    private final float[] nextKept;
    private final float[] counts;
    private final float[] sums;
    private final float[] squares;
    private final @Nullable Clipped[] tiles;

    /**
     * @param rowStep the clipped moments come from one row in so many
     * @param leastShare of a tile, what must be unmasked for it to count
     */
    TileMoments(int width, int tilePx, int rowStep, double leastShare) {
        this.leastShare = leastShare;
        this.rowStep = rowStep;
        this.tilePx = tilePx;
        centres = new float[width];
        scales = new float[width];
        kept = new float[width];
        nextKept = new float[width];
        counts = new float[width];
        sums = new float[width];
        squares = new float[width];
        tiles = new Clipped[(width - 1) / tilePx + 1];
    }

    /** Null for a tile of which too much is masked. */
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
        // A row of the centres themselves adds nothing, and so makes up an odd number of rows.
        for (int y = top; y < bottom; y += 2) {
            addRows(frame.row(y), y + 1 < bottom ? frame.row(y + 1) : centres, centres, sums, squares);
        }
        for (int tile = 0; tile < tiles.length; tile++) {
            centreOnMean(tile);
        }
        clearSums(0);
        for (int y = top; y < bottom; y += 2 * rowStep) {
            clip(frame.row(y), centres, scales, counts, kept);
            if (y + rowStep < bottom) {
                clip(frame.row(y + rowStep), centres, scales, counts, nextKept);
            } else {
                Arrays.fill(nextKept, 0);
            }
            addKept(kept, nextKept, sums, squares);
        }
        boolean irregular = false;
        for (int tile = 0; tile < tiles.length; tile++) {
            tiles[tile] = tiles[tile] == null ? null : fromSums(tile, rowStep);
            if (tiles[tile] == null) {
                irregular = true;
                tiles[tile] = pixelByPixel(frame, tile, top, bottom);
            }
        }
        return irregular;
    }

    private void centreOnMean(int tile) {
        Clipped whole = fromSums(tile, 1);
        tiles[tile] = whole;
        if (whole != null) {
            Arrays.fill(centres, left(tile), right(tile), (float) whole.mean());
            Arrays.fill(scales, left(tile), right(tile), (float) (1 / (CLIP_SIGMAS * whole.sigma())));
        }
    }

    private static void addRows(float[] first, float[] second, float[] centres, float[] sums, float[] squares) {
        for (int x = 0; x < sums.length; x++) {
            float a = first[x] - centres[x];
            float b = second[x] - centres[x];
            sums[x] += a + b;
            squares[x] += a * a + b * b;
        }
    }

    /** The weight is 1 within the limit and 0 beyond it, by arithmetic: a branch would prevent vectorisation. */
    private static void clip(float[] row, float[] centres, float[] scales, float[] counts, float[] kept) {
        for (int x = 0; x < kept.length; x++) {
            float deviation = row[x] - centres[x];
            float room = 1 - Math.abs(deviation * scales[x]) + Float.MIN_NORMAL;
            float weight = 0.5f + 0.5f * (room / Math.abs(room));
            counts[x] += weight;
            kept[x] = deviation * weight;
        }
    }

    /** Apart from the clipping, because the JIT does not vectorise a loop as long as the two together. */
    private static void addKept(float[] first, float[] second, float[] sums, float[] squares) {
        for (int x = 0; x < sums.length; x++) {
            float a = first[x];
            float b = second[x];
            sums[x] = sums[x] + a + b;
            squares[x] = squares[x] + a * a + b * b;
        }
    }

    private void clearSums(int count) {
        Arrays.fill(counts, count);
        Arrays.fill(sums, 0);
        Arrays.fill(squares, 0);
    }

    private @Nullable Clipped fromSums(int tile, int rowsPerRow) {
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
        return precise
                ? new Clipped(rowsPerRow * (int) Math.round(count), centres[left(tile)] + offset, Math.sqrt(variance))
                : null;
    }

    private @Nullable Clipped pixelByPixel(Frame frame, int tile, int top, int bottom) {
        Clipped whole = between(frame, tile, top, bottom, -Float.MAX_VALUE, Float.MAX_VALUE);
        if (whole.count() < leastShare * (right(tile) - left(tile)) * (bottom - top)) {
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
