package myosintracker.extraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import myosintracker.common.DisjointSets;
import myosintracker.movie.Frame;

/** Filters a frame with the 1-2-1 kernel, row by row, and joins the runs above a threshold into 8-connected regions. */
final class RegionFinder {
    private final float[] nothing;
    private final float[] columnSums;
    private final float[] leftSums;
    private final float[] rightSums;
    /** Positive where the filtered row is above the threshold, else zero. */
    private final float[] excess;

    private int[] runRows = new int[0];
    private int[] runStarts = new int[0];
    private int[] runEnds = new int[0];
    private int runs;
    private final DisjointSets regions = new DisjointSets();
    private float[] runValues = new float[1 << 12];
    private int valueCount;
    private int smallRegions;

    RegionFinder(int width) {
        nothing = new float[width];
        columnSums = new float[width];
        leftSums = new float[width];
        rightSums = new float[width];
        excess = new float[width];
    }

    /**
     * The regions of at least {@code minPixels}, in the order in which a scan completes them. {@code prepareRow} gets
     * each row just before its first use, so that the row is fetched from memory only once.
     */
    List<Pixels> find(Frame frame, float threshold, int minPixels, IntConsumer prepareRow) {
        runs = 0;
        regions.reset(0);
        valueCount = 0;
        int firstRunAbove = 0;
        prepareRow.accept(0);
        for (int y = 0; y < frame.height(); y++) {
            if (y + 1 < frame.height()) {
                prepareRow.accept(y + 1);
            }
            filterRow(frame, y, threshold);
            int firstRun = runs;
            makeRoomForRow();
            addRuns(y);
            join(firstRunAbove, firstRun);
            firstRunAbove = firstRun;
        }
        return collect(frame, minPixels);
    }

    /** How many regions the last search left out for their size. */
    int smallRegions() {
        return smallRegions;
    }

    private void filterRow(Frame frame, int y, float threshold) {
        sumColumns(
                y > 0 ? frame.row(y - 1) : nothing,
                frame.row(y),
                y + 1 < frame.height() ? frame.row(y + 1) : nothing,
                columnSums);
        // Shifted copies give the next loop one index for all arrays.
        System.arraycopy(columnSums, 0, leftSums, 1, excess.length - 1);
        System.arraycopy(columnSums, 1, rightSums, 0, excess.length - 1);
        findExcess(leftSums, columnSums, rightSums, threshold, excess);
    }

    private static void sumColumns(float[] above, float[] middle, float[] below, float[] into) {
        for (int x = 0; x < into.length; x++) {
            into[x] = above[x] + below[x] + 2 * middle[x];
        }
    }

    private static void findExcess(float[] left, float[] middle, float[] right, float threshold, float[] into) {
        for (int x = 0; x < into.length; x++) {
            float above = filtered(left[x], middle[x], right[x]) - threshold;
            into[x] = above + Math.abs(above);
        }
    }

    private static float filtered(float left, float middle, float right) {
        return (left + right + 2 * middle) * 0.0625f;
    }

    private void makeRoomForRow() {
        int width = excess.length;
        if (valueCount + width > runValues.length) {
            runValues = Arrays.copyOf(runValues, 2 * (valueCount + width));
        }
        if (runs + width > runRows.length) {
            runRows = Arrays.copyOf(runRows, 2 * (runs + width));
            runStarts = Arrays.copyOf(runStarts, runRows.length);
            runEnds = Arrays.copyOf(runEnds, runRows.length);
        }
    }

    private void addRuns(int y) {
        int width = excess.length;
        int x = 0;
        while (x < width) {
            // The JVM compares arrays with vector instructions, which skips the background quickly.
            int gap = Arrays.mismatch(excess, x, width, nothing, x, width);
            if (gap < 0) {
                return;
            }
            x += gap;
            int start = x;
            for (; x < width && excess[x] > 0; x++) {
                runValues[valueCount++] = filtered(leftSums[x], columnSums[x], rightSums[x]);
            }
            if (x > start) {
                runRows[runs] = y;
                runStarts[runs] = start;
                runEnds[runs++] = x;
                regions.add();
            }
            x++;
        }
    }

    private void join(int firstRunAbove, int firstRun) {
        int above = firstRunAbove;
        int run = firstRun;
        while (above < firstRun && run < runs) {
            if (runStarts[above] <= runEnds[run] && runStarts[run] <= runEnds[above]) {
                regions.unite(above, run);
            }
            if (runEnds[above] < runEnds[run]) {
                above++;
            } else {
                run++;
            }
        }
    }

    private List<Pixels> collect(Frame frame, int minPixels) {
        int[] roots = new int[runs];
        int[] sizes = new int[runs];
        int[] lastRuns = new int[runs];
        for (int run = 0; run < runs; run++) {
            roots[run] = regions.root(run);
            sizes[roots[run]] += runEnds[run] - runStarts[run];
            lastRuns[roots[run]] = run;
        }
        smallRegions = 0;
        Pixels[] byRoot = new Pixels[runs];
        List<Pixels> complete = new ArrayList<>();
        int firstValue = 0;
        for (int run = 0; run < runs; run++) {
            int root = roots[run];
            int length = runEnds[run] - runStarts[run];
            if (sizes[root] >= minPixels) {
                if (run == root) {
                    byRoot[root] = new Pixels(sizes[root]);
                }
                byRoot[root].addRun(
                        runStarts[run], runRows[run], length, runValues, firstValue, frame.row(runRows[run]));
                if (run == lastRuns[root]) {
                    complete.add(byRoot[root]);
                }
            } else if (run == root) {
                smallRegions++;
            }
            firstValue += length;
        }
        return complete;
    }
}
