package myosintracker.extraction;

import java.util.Arrays;

/**
 * A tile's background level and noise, from its histogram clipped at 3 sigma about the median until sigma settles. The
 * bins are SEP's, because they show in the result. Running totals make each round of clipping a few look-ups.
 */
final class TileHistogram {

    private static final double RANGE_SIGMAS = 5;
    private static final double BINS_PER_PIXEL = Math.sqrt(2 / Math.PI) * RANGE_SIGMAS / 4;
    private static final double CLIP_SIGMAS = 3;
    private static final double SETTLED = 1e-4;
    private static final int MOST_ROUNDS = 100;
    /** Beyond this gap between mean and median, in sigmas, a tile is crowded and the median is the safer estimate. */
    private static final double CROWDED_SKEW = 0.3;

    private final int[] counts = new int[BinnedBand.SLOTS];
    private final RunningTotals totals = new RunningTotals(counts);
    private final int mostBins;
    private float mode;
    private float sigma;

    TileHistogram(int mostBins) {
        this.mostBins = mostBins;
    }

    float mode() {
        return mode;
    }

    float sigma() {
        return sigma;
    }

    void layOutBins(BinnedBand band, int tile, TileMoments.Clipped moments) {
        band.setBins(tile, zero(moments), binWidth(moments));
    }

    /** The band was loaded with the bins that {@link #layOutBins} gave it. */
    void measure(BinnedBand band, int tile, TileMoments.Clipped moments) {
        int bins = bins(moments);
        float binWidth = binWidth(moments);
        if (!(binWidth >= Float.MIN_NORMAL)) {
            mode = (float) moments.mean();
            sigma = 0;
            return;
        }
        Arrays.fill(counts, 0, bins + RunningTotals.BLOCK_BINS, 0);
        band.count(tile, counts);
        totals.update(bins);
        clip(bins, zero(moments), binWidth);
    }

    private int bins(TileMoments.Clipped moments) {
        return Math.min(mostBins, (int) (BINS_PER_PIXEL * moments.count() + 1));
    }

    private float binWidth(TileMoments.Clipped moments) {
        return (float) (2 * RANGE_SIGMAS * moments.sigma() / bins(moments));
    }

    private static float zero(TileMoments.Clipped moments) {
        return (float) (moments.mean() - RANGE_SIGMAS * moments.sigma());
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
