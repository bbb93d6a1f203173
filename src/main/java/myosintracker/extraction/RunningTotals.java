package myosintracker.extraction;

/**
 * Count, sum and sum of squares of the bin numbers below any bin of a histogram. Three nested running sums give them
 * without a multiplication per bin, and are noted only every few bins.
 */
final class RunningTotals {
    static final int BLOCK_BINS = 8;

    private final int[] counts;
    private final int[] onceAtBlock;
    private final long[] twiceAtBlock;
    private final long[] thriceAtBlock;
    private long sum;
    private long squares;

    /** {@code counts} is read live, and has whole blocks. */
    RunningTotals(int[] counts) {
        this.counts = counts;
        onceAtBlock = new int[counts.length / BLOCK_BINS + 1];
        twiceAtBlock = new long[onceAtBlock.length];
        thriceAtBlock = new long[onceAtBlock.length];
    }

    void update(int bins) {
        int[] histogram = counts;
        long once = 0;
        long twice = 0;
        long thrice = 0;
        int blocks = (bins + BLOCK_BINS - 1) / BLOCK_BINS;
        for (int block = 0; block < blocks; block++) {
            int at = block * BLOCK_BINS;
            thrice += twice += once += histogram[at];
            thrice += twice += once += histogram[at + 1];
            thrice += twice += once += histogram[at + 2];
            thrice += twice += once += histogram[at + 3];
            thrice += twice += once += histogram[at + 4];
            thrice += twice += once += histogram[at + 5];
            thrice += twice += once += histogram[at + 6];
            thrice += twice += once += histogram[at + 7];
            onceAtBlock[block + 1] = (int) once;
            twiceAtBlock[block + 1] = twice;
            thriceAtBlock[block + 1] = thrice;
        }
    }

    /** Returns the count below a bin, and leaves the other two totals in {@link #sum()} and {@link #squares()}. */
    int below(int bin) {
        int block = bin / BLOCK_BINS;
        long once = onceAtBlock[block];
        long twice = twiceAtBlock[block];
        long thrice = thriceAtBlock[block];
        for (int i = block * BLOCK_BINS; i < bin; i++) {
            once += counts[i];
            twice += once;
            thrice += twice;
        }
        sum = bin * once - twice;
        squares = (long) bin * bin * once - (2L * bin + 1) * twice + 2 * thrice;
        return (int) once;
    }

    long sum() {
        return sum;
    }

    long squares() {
        return squares;
    }

    /** The first bin from {@code first} on at which the counts below it and below the next add up to {@code total}. */
    int firstReaching(int total, int first, int last) {
        int low = first / BLOCK_BINS;
        int high = last / BLOCK_BINS;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (2 * onceAtBlock[middle] < total) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        int bin = low * BLOCK_BINS;
        for (int count = onceAtBlock[low]; bin < last && (bin < first || 2 * count + counts[bin] < total); bin++) {
            count += counts[bin];
        }
        return bin;
    }
}
