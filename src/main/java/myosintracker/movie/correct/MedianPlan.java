package myosintracker.movie.correct;

import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.movie.MovieInfo;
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

    /** Of the whole heap. So much may be taken although it looks used: garbage and idle stores give way on demand. */
    private static final double RECLAIMABLE_SHARE = 0.2;

    /** Larger batches save little more. */
    private static final int LARGEST_BATCH = 128;

    /** With smaller ones, reading the frames in bands is faster than holding them whole. */
    private static final int SMALLEST_WHOLE_BATCH = 4;

    /** For those who come back to a frame, as the refined method does while it learns. */
    private static final long AMPLE_MEDIAN_BYTES = 256L << 20;

    private static final long STRIP_BYTES = (long) Integer.BYTES * Strips.LENGTH;
    private static final long MEGABYTE = 1 << 20;

    static MedianPlan forFreeHeap(MovieInfo movie, int window) {
        Runtime runtime = Runtime.getRuntime();
        return forHeap(runtime.maxMemory(), runtime.totalMemory() - runtime.freeMemory(), movie, window);
    }

    /** Of what looks used it claims no more than holding whole frames takes, since that may be a user's images. */
    static MedianPlan forHeap(long heapBytes, long usedBytes, MovieInfo movie, int window) {
        int batch = largestBatch(window);
        long wholeBytes = (window + batch - 1L + fewestKept(batch)) * Strips.countFor(movie) * STRIP_BYTES;
        long freeBytes = (long) (HEAP_SHARE * (heapBytes - usedBytes));
        long claimedBytes = Math.min(wholeBytes, (long) (RECLAIMABLE_SHARE * heapBytes));
        return within(Math.max(freeBytes, claimedBytes), movie, window);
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

    /** For when this one did not fit: a third of it, which leaves room for the detector. */
    MedianPlan reduced(MovieInfo movie, int window) {
        long strips = (long) keptMedians * Strips.countFor(movie) + (window + batch - 1L) * bandStrips;
        return within(strips * STRIP_BYTES / 3, movie, window);
    }

    /** A batch, and what slower threads still need of the one before. */
    private static int fewestKept(int batch) {
        return batch + 1 + batch / 4;
    }

    private static int largestBatch(int window) {
        return Math.min(LARGEST_BATCH, Integer.highestOneBit(window / 2 + 1));
    }
}
