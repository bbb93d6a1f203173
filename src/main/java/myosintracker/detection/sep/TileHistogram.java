package myosintracker.detection.sep;

import java.util.Arrays;
import myosintracker.movie.Frame;

/**
 * A tile's background level and noise, from its histogram clipped at 3 sigma about the median until sigma settles. The
 * bins are SEP's, because they show in the result. Running totals make each round of clipping a few look-ups.
 */
final class TileHistogram {
    private static final int MOST_BINS = 4096;
    private static final double RANGE_SIGMAS = 5;
    private static final double BINS_PER_PIXEL = Math.sqrt(2 / Math.PI) * RANGE_SIGMAS / 4;
    private static final double CLIP_SIGMAS = 3;
    private static final double SETTLED = 1e-4;
    private static final int MOST_ROUNDS = 100;
    /** Beyond this gap between mean and median, in sigmas, a tile is crowded and the median is the safer estimate. */
    private static final double CROWDED_SKEW = 0.3;

    /** Adding this rounds a float to a whole number, which then stands in its lowest bits. */
    private static final float ROUNDER = 0x1.8p23f;

    private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

    private final int[] counts = new int[MOST_BINS + RunningTotals.BLOCK_BINS];
    private final RunningTotals totals = new RunningTotals(counts);
    private float mode;
    private float sigma;

    float mode() {
        return mode;
    }

    float sigma() {
        return sigma;
    }

    void measure(Frame frame, int left, int right, int top, int bottom, TileMoments.Clipped moments) {
        int bins = Math.min(MOST_BINS, (int) (BINS_PER_PIXEL * moments.count() + 1));
        float binWidth = (float) (2 * RANGE_SIGMAS * moments.sigma() / bins);
        if (!(binWidth >= Float.MIN_NORMAL)) {
            mode = (float) moments.mean();
            sigma = 0;
            return;
        }
        float zero = (float) (moments.mean() - RANGE_SIGMAS * moments.sigma());
        Arrays.fill(counts, 0, bins + RunningTotals.BLOCK_BINS, 0);
        for (int y = top; y < bottom; y++) {
            count(frame.row(y), left, right, zero, 1 / binWidth, bins);
        }
        totals.update(bins);
        clip(bins, zero, binWidth);
    }

    /** Unrolled by hand: a tile's row is too short for the JIT's own unrolling to pay. */
    private void count(float[] row, int left, int right, float zero, float binsPerUnit, int bins) {
        int[] histogram = counts;
        int x = left;
        for (; x < right - 7; x += 8) {
            int a = bin(row[x], zero, binsPerUnit, bins);
            int b = bin(row[x + 1], zero, binsPerUnit, bins);
            int c = bin(row[x + 2], zero, binsPerUnit, bins);
            int d = bin(row[x + 3], zero, binsPerUnit, bins);
            int e = bin(row[x + 4], zero, binsPerUnit, bins);
            int f = bin(row[x + 5], zero, binsPerUnit, bins);
            int g = bin(row[x + 6], zero, binsPerUnit, bins);
            int h = bin(row[x + 7], zero, binsPerUnit, bins);
            histogram[a]++;
            histogram[b]++;
            histogram[c]++;
            histogram[d]++;
            histogram[e]++;
            histogram[f]++;
            histogram[g]++;
            histogram[h]++;
        }
        for (; x < right; x++) {
            histogram[bin(row[x], zero, binsPerUnit, bins)]++;
        }
    }

    /** Outliers and masked pixels go to a spare bin above the last. */
    private static int bin(float value, float zero, float binsPerUnit, int bins) {
        return Math.min(
                bins,
                Float.floatToRawIntBits((value - zero) * binsPerUnit + ROUNDER) - ROUNDER_BITS & Integer.MAX_VALUE);
    }

    private void clip(int bins, float zero, float binWidth) {
        int first = 0;
        int last = bins - 1;
        double mean = 0;
        double median = 0;
        double spread = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int belowFirst = totals.below(first);
            long sumBelowFirst = totals.sum();
            long squaresBelowFirst = totals.squares();
            int count = totals.below(last + 1) - belowFirst;
            if (count <= 0) {
                break;
            }
            double previous = spread;
            mean = (double) (totals.sum() - sumBelowFirst) / count;
            spread = Math.sqrt(Math.max(0, (double) (totals.squares() - squaresBelowFirst) / count - mean * mean));
            median = median(first, last, 2 * belowFirst + count);
            if (spread < 0.1 || Math.abs(spread / previous - 1) <= SETTLED) {
                break;
            }
            first = (int) Math.max(0, Math.round(median - CLIP_SIGMAS * spread));
            last = (int) Math.min(bins - 1, Math.round(median + CLIP_SIGMAS * spread));
        }
        double level = spread == 0
                ? mean
                : Math.abs(mean - median) < CROWDED_SKEW * spread ? 2.5 * median - 1.5 * mean : median;
        mode = (float) (zero + level * binWidth);
        sigma = Double.isFinite(spread) ? (float) (spread * binWidth) : 0;
    }

    /** Interpolates at the first bin that has at least as many pixels below it as above it. */
    private double median(int first, int last, int twiceMiddleRank) {
        int bin = totals.firstReaching(twiceMiddleRank, first, last);
        int excessAbove = twiceMiddleRank - 2 * totals.below(bin);
        return bin == 0 ? 0 : bin - 0.5 + excessAbove / (2.0 * Math.max(counts[bin], counts[bin - 1]));
    }
}
