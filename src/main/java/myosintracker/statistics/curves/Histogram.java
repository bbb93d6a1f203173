package myosintracker.statistics.curves;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/** Counts in bins. The outermost bins reach out to the extreme values, so that nothing is left out. */
public final class Histogram {
    private static final double MOST_STRETCH = 1.5;

    private final double[] edges;
    private final int[] counts;
    private final int total;

    private final boolean hasFarOutlier;

    /** Bins of one width. */
    public Histogram(double[] values, double start, double width, int bins) {
        this(
                values,
                IntStream.rangeClosed(0, bins)
                        .mapToDouble(edge -> start + edge * width)
                        .toArray(),
                value -> (int) ((value - start) / width));
    }

    /** For values that never lie on an edge. */
    Histogram(double[] values, double[] edges) {
        this(values, edges.clone(), value -> -Arrays.binarySearch(edges, value) - 2);
    }

    private Histogram(double[] values, double[] edges, DoubleToIntFunction binOf) {
        this.edges = edges;
        int bins = edges.length - 1;
        double lastWidth = edges[bins] - edges[bins - 1];
        counts = new int[bins];
        total = values.length;
        for (double value : values) {
            counts[Math.max(0, Math.min(bins - 1, binOf.applyAsInt(value)))]++;
            edges[0] = value < edges[0] ? value : edges[0];
            edges[bins] = value > edges[bins] ? value : edges[bins];
        }
        hasFarOutlier = edges[bins] - edges[bins - 1] > MOST_STRETCH * lastWidth;
    }

    /** The bins without a last one that was stretched to a far outlier, and would squeeze the rest of a plot. */
    public int regularBins() {
        return hasFarOutlier ? bins() - 1 : bins();
    }

    public int bins() {
        return counts.length;
    }

    /** The lower edge of a bin, or with {@link #bins()} the upper edge of the last. */
    public double edge(int bin) {
        return edges[bin];
    }

    public int count(int bin) {
        return counts[bin];
    }

    public int total() {
        return total;
    }

    /** The probability density; NaN for a histogram of nothing. */
    public double density(int bin) {
        return counts[bin] / (total * (edges[bin + 1] - edges[bin]));
    }
}
