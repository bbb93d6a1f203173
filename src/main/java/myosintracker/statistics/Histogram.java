package myosintracker.statistics;

/** Counts in bins of one width. The outermost bins reach out to the extreme values, so that nothing is left out. */
public final class Histogram {
    private final double[] edges;
    private final int[] counts;
    private final int total;

    public Histogram(double[] values, double start, double width, int bins) {
        edges = new double[bins + 1];
        for (int edge = 0; edge <= bins; edge++) {
            edges[edge] = start + edge * width;
        }
        counts = new int[bins];
        total = values.length;
        for (double value : values) {
            counts[Math.max(0, Math.min(bins - 1, (int) ((value - start) / width)))]++;
            edges[0] = Math.min(edges[0], value);
            edges[bins] = Math.max(edges[bins], value);
        }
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
