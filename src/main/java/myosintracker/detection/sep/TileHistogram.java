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

    private final int[] counts = new int[MOST_BINS + 1];
    private final int[] countBelow = new int[MOST_BINS + 1];
    private final long[] sumBelow = new long[MOST_BINS + 1];
    private final long[] squareBelow = new long[MOST_BINS + 1];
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
        Arrays.fill(counts, 0, bins + 1, 0);
        for (int y = top; y < bottom; y++) {
            count(frame.row(y), left, right, zero, 1 / binWidth, bins);
        }
        accumulate(bins);
        clip(bins, zero, binWidth);
    }

    private void count(float[] row, int left, int right, float zero, float binsPerUnit, float bins) {
        int[] histogram = counts;
        for (int x = left; x < right; x++) {
            float position = (row[x] - zero) * binsPerUnit + 0.499999f;
            if (position > -1 && position < bins) {
                histogram[(int) position]++;
            }
        }
    }

    private void accumulate(int bins) {
        int count = 0;
        long sum = 0;
        long square = 0;
        for (int bin = 0; bin < bins; bin++) {
            long weighted = (long) counts[bin] * bin;
            count += counts[bin];
            sum += weighted;
            square += weighted * bin;
            countBelow[bin + 1] = count;
            sumBelow[bin + 1] = sum;
            squareBelow[bin + 1] = square;
        }
    }

    private void clip(int bins, float zero, float binWidth) {
        int first = 0;
        int last = bins - 1;
        double mean = 0;
        double median = 0;
        double spread = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double count = countBelow[last + 1] - countBelow[first];
            if (count <= 0) {
                break;
            }
            double previous = spread;
            mean = (sumBelow[last + 1] - sumBelow[first]) / count;
            spread = Math.sqrt(Math.max(0, (squareBelow[last + 1] - squareBelow[first]) / count - mean * mean));
            median = median(first, last);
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
    private double median(int first, int last) {
        int low = first;
        int high = last;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (countBelow[middle] - countBelow[first] >= countBelow[last + 1] - countBelow[middle + 1]) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        if (low == 0) {
            return 0;
        }
        int excessAbove = countBelow[last + 1] + countBelow[first] - 2 * countBelow[low];
        return low - 0.5 + excessAbove / (2.0 * Math.max(counts[low], counts[low - 1]));
    }
}
