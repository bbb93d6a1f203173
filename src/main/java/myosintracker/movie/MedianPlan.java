package myosintracker.movie;

import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.settings.Setting;

/**
 * How a sliding median spends its memory. It decides the speed, and never a value.
 *
 * @param batch the most windows that are computed together; a power of two
 * @param keptMedians how many finished medians are kept
 * @param bandStrips how much of each frame is held at a time. If that is not all, frames are read once for each band
 */
record MedianPlan(int batch, int keptMedians, int bandStrips) {
    /** Of the free heap. The detector needs the rest. */
    private static final double HEAP_SHARE = 0.6;

    /** Larger batches save little more. */
    private static final int LARGEST_BATCH = 128;

    /** With smaller ones, reading the frames in bands is faster than holding them whole. */
    private static final int SMALLEST_WHOLE_BATCH = 4;

    /** For those who come back to a frame, as the refined method does while it learns. */
    private static final long AMPLE_MEDIAN_BYTES = 256L << 20;

    private static final long STRIP_BYTES = (long) Integer.BYTES * Strips.LENGTH;
    private static final long MEGABYTE = 1 << 20;

    static MedianPlan forFreeHeap(MovieInfo movie, int window) {
        long ampleBytes =
                AMPLE_MEDIAN_BYTES + (window + 3L * largestBatch(window)) * Strips.countFor(movie) * STRIP_BYTES;
        if (budgetBytes() < ampleBytes) {
            // Garbage counts as used until it is collected.
            System.gc();
        }
        return within(budgetBytes(), movie, window);
    }

    static MedianPlan within(long bytes, MovieInfo movie, int window) {
        int strips = Strips.countFor(movie);
        long frameBytes = strips * STRIP_BYTES;
        long frames = bytes / frameBytes;
        int largest = largestBatch(window);
        for (int batch = largest; batch >= Math.min(largest, SMALLEST_WHOLE_BATCH); batch /= 2) {
            long left = frames - (window + batch - 1);
            if (left >= fewestKept(batch)) {
                return new MedianPlan(
                        batch, (int) Math.min(left, Math.max(2L * batch, AMPLE_MEDIAN_BYTES / frameBytes)), strips);
            }
        }
        int batch = (int) Math.min(largest, Long.highestOneBit(Math.max(1, frames / 2)));
        long bandStrips = (bytes - fewestKept(batch) * frameBytes) / STRIP_BYTES / (window + batch - 1);
        if (bandStrips < 1 || frames < 2L * fewestKept(1)) {
            long neededBytes = 2 * (fewestKept(1) * frameBytes + window * STRIP_BYTES);
            throw new InputException(Message.of(
                    Setting.SLIDING_MEDIAN,
                    " needs at least " + (long) Math.ceil(neededBytes / HEAP_SHARE / MEGABYTE)
                            + " MB of free memory for "
                            + movie.name() + ". Give Java more (JAVA_OPTS=-Xmx4g, or in Fiji Edit > Options > Memory"
                            + " & Threads), or crop the movie."));
        }
        return new MedianPlan(batch, fewestKept(batch), (int) Math.min(strips, bandStrips));
    }

    /** A batch, and what slower threads still need of the one before. */
    private static int fewestKept(int batch) {
        return batch + 1 + batch / 4;
    }

    private static int largestBatch(int window) {
        return Math.min(LARGEST_BATCH, Integer.highestOneBit(window / 2 + 1));
    }

    private static long budgetBytes() {
        Runtime runtime = Runtime.getRuntime();
        return (long) (HEAP_SHARE * (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory()));
    }
}
