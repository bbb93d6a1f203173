package myosintracker.extraction;

/**
 * Count, sum and sum of squares of the bin numbers below any bin of a histogram. Three nested running sums give them
 * without a multiplication per bin, and are noted only every few bins.
 */
final class RunningTotals {
    static final int BLOCK_BINS = 8;

    private final int[] counts;
    /** The three sums below a block, from the index of its first bin on: with one index the JIT makes a leaner loop. */
    private final long[] noted;

    private long sum;
    private long squares;

    /** {@code counts} is read live, and has whole blocks. */
    RunningTotals(int[] counts) {
        this.counts = counts;
        noted = new long[counts.length + BLOCK_BINS];
    }

    void update(int bins) {
        int[] histogram = counts;
        long once = 0;
        long twice = 0;
        long thrice = 0;
        for (int at = 0; at < bins; at += BLOCK_BINS) {
            thrice += twice += once += histogram[at];
            thrice += twice += once += histogram[at + 1];
            thrice += twice += once += histogram[at + 2];
            thrice += twice += once += histogram[at + 3];
            thrice += twice += once += histogram[at + 4];
            thrice += twice += once += histogram[at + 5];
            thrice += twice += once += histogram[at + 6];
            thrice += twice += once += histogram[at + 7];
            noted[at + BLOCK_BINS] = once;
            noted[at + BLOCK_BINS + 1] = twice;
            noted[at + BLOCK_BINS + 2] = thrice;
        }
    }

    /** Returns the count below a bin, and leaves the other two totals in {@link #sum()} and {@link #squares()}. */
    int below(int bin) {
        int start = bin - bin % BLOCK_BINS;
        long once = noted[start];
        long twice = noted[start + 1];
        long thrice = noted[start + 2];
        for (int i = start; i < bin; i++) {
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
            if (2 * noted[middle * BLOCK_BINS] < total) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        int bin = low * BLOCK_BINS;
        for (long count = noted[bin]; bin < last && (bin < first || 2 * count + counts[bin] < total); bin++) {
            count += counts[bin];
        }
        return bin;
    }
}
