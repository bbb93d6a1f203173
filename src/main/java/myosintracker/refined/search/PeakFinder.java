package myosintracker.refined.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;

/** The peaks of a blurred frame. A wide blur is done on bins of 2 x 2 pixels, for a sixth of the work. For one thread. */
final class PeakFinder {
    /** From this blur on, the bins are no wider than it is, and lose no peak. */
    private static final double LEAST_BINNED_BLUR_PX = 2;
    /** The variance of the places in a bin. */
    private static final double BIN_VARIANCE_PX2 = 0.25;

    record Peak(int x, int y, float height) {}

    private final Frame frame;
    private final int binPx;
    private final Frame binned;
    private final Frame smoothed;
    private final GaussianFilter filter;
    private final float[] pairs;
    private final float[] excess;
    private final float[] zeros;

    PeakFinder(Frame frame, double blurPx) {
        this.frame = frame;
        binPx = blurPx >= LEAST_BINNED_BLUR_PX ? 2 : 1;
        smoothed = new Frame((frame.width() - 1) / binPx + 1, (frame.height() - 1) / binPx + 1);
        binned = binPx == 1 ? frame : new Frame(smoothed.width(), smoothed.height());
        filter = new GaussianFilter(
                binPx == 1 ? blurPx : Math.sqrt(blurPx * blurPx - BIN_VARIANCE_PX2) / binPx, smoothed.width());
        pairs = new float[frame.width() + 1];
        excess = new float[smoothed.width()];
        zeros = new float[frame.width()];
    }

    /**
     * Those above {@code least} that are near the changed rows, the highest first.
     *
     * @param changedRows since the last search; before the first, all
     */
    List<Peak> find(float least, BitSet changedRows) {
        blur(changedRows);
        List<Peak> peaks = new ArrayList<>();
        binsNear(changedRows, filter.reachPx() + 1).stream().forEach(y -> addPeaks(y, least, peaks));
        peaks.sort(Comparator.comparingDouble(peak -> -peak.height));
        return peaks;
    }

    /** The sum of the blurred frame's sizes, over the pixels at which they exceed {@code least}. */
    double lightBeyond(float least) {
        BitSet all = new BitSet();
        all.set(0, frame.height());
        blur(all);
        double light = 0;
        for (int y = 0; y < smoothed.height(); y++) {
            light += lightBeyond(least, smoothed.row(y));
        }
        return light * binPx * binPx;
    }

    /** Of the frame as it was last searched. Objects only add light, so its negative values show the background. */
    Unrest unrest(double pixelDeviation) {
        int middle = smoothed.height() / 2;
        return new Unrest(
                logDarkVariance(0, middle, pixelDeviation), logDarkVariance(middle, smoothed.height(), pixelDeviation));
    }

    /** NaN without a negative value. */
    private double logDarkVariance(int top, int bottom, double unit) {
        double squares = 0;
        int count = 0;
        for (int y = top; y < bottom; y += filter.reachPx()) {
            float[] row = smoothed.row(y);
            for (int x = 0; x < row.length; x += filter.reachPx()) {
                float dark = Math.min(0, row[x]);
                squares += dark * dark;
                count += dark < 0 ? 1 : 0;
            }
        }
        return Math.log(squares / count / (unit * unit));
    }

    private static double lightBeyond(float least, float[] row) {
        double light = 0;
        for (float value : row) {
            if (Math.abs(value) > least) {
                light += Math.abs(value);
            }
        }
        return light;
    }

    private void blur(BitSet changedRows) {
        BitSet bins = binsNear(changedRows, 0);
        for (int y = bins.nextSetBit(0); binPx > 1 && y >= 0; y = bins.nextSetBit(y + 1)) {
            addRows(frame.row(2 * y), 2 * y + 1 < frame.height() ? frame.row(2 * y + 1) : zeros, pairs);
            addNeighbours(pairs, binned.row(y));
        }
        binsNear(changedRows, filter.reachPx()).stream().forEach(y -> filter.apply(binned, y, smoothed.row(y)));
    }

    private BitSet binsNear(BitSet rows, int reachBins) {
        BitSet bins = new BitSet();
        for (int first = rows.nextSetBit(0); first >= 0; ) {
            int end = rows.nextClearBit(first);
            bins.set(
                    Math.max(0, first / binPx - reachBins),
                    Math.min(smoothed.height(), (end - 1) / binPx + reachBins + 1));
            first = rows.nextSetBit(end);
        }
        return bins;
    }

    private static void addRows(float[] first, float[] second, float[] into) {
        for (int x = 0; x < first.length; x++) {
            into[x] = 0.25f * (first[x] + second[x]);
        }
    }

    private static void addNeighbours(float[] row, float[] into) {
        for (int x = 0; x < into.length; x++) {
            into[x] = row[2 * x] + row[2 * x + 1];
        }
    }

    private static void findExcess(float[] row, float least, float[] into) {
        for (int x = 0; x < into.length; x++) {
            into[x] = row[x] - least + Math.abs(row[x] - least);
        }
    }

    private void addPeaks(int y, float least, List<Peak> peaks) {
        float[] row = smoothed.row(y);
        findExcess(row, least, excess);
        for (int x = 0; x < row.length; x++) {
            // The JVM compares arrays with vector instructions, which skips the background quickly.
            int gap = Arrays.mismatch(excess, x, row.length, zeros, x, row.length);
            if (gap < 0) {
                return;
            }
            x += gap;
            if (row[x] > least && isPeak(x, y)) {
                peaks.add(new Peak(
                        pixel(x, at(x + 1, y) > at(x - 1, y), frame.width()),
                        pixel(y, at(x, y + 1) > at(x, y - 1), frame.height()),
                        row[x]));
            }
        }
    }

    /** Of a bin's pixels, the one on the side of its higher neighbour. */
    private int pixel(int bin, boolean risesOnwards, int sizePx) {
        return Math.min(sizePx - 1, bin * binPx + (risesOnwards ? binPx - 1 : 0));
    }

    private float at(int x, int y) {
        return x < 0 || y < 0 || x >= smoothed.width() || y >= smoothed.height()
                ? Float.NEGATIVE_INFINITY
                : smoothed.row(y)[x];
    }

    private boolean isPeak(int x, int y) {
        float value = smoothed.row(y)[x];
        for (int otherY = y - 1; otherY <= y + 1; otherY++) {
            for (int otherX = x - 1; otherX <= x + 1; otherX++) {
                float other = at(otherX, otherY);
                if (other > value || other == value && (otherY < y || otherY == y && otherX < x)) {
                    return false;
                }
            }
        }
        return true;
    }
}
