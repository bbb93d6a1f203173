package myosintracker.movie.correct;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import org.jspecify.annotations.Nullable;

/**
 * The work on some consecutive windows, cut into tasks for whichever threads wait for it: for each band of the image,
 * read the frames, then compute the strips. Only the tasks may run outside the owner's lock.
 */
final class MedianBatch {
    private static final int STRIPS_PER_TASK = 16;

    /** A thread's own buffers. */
    record Tools(Movie.FrameReader reader, Frame frame, StripMedians medians) {}

    interface Task {
        void run(Tools tools);
    }

    /** The frames in memory. They pass from batch to batch, which then reads only those that are new. */
    static final class Held {
        private final int strips;
        private final int bandStrips;
        private final Map<Integer, Strips> byFrame = new HashMap<>();
        private final Deque<Strips> unused = new ArrayDeque<>();
        private int firstStrip;

        Held(int strips, int bandStrips) {
            this.strips = strips;
            this.bandStrips = bandStrips;
        }

        void forget() {
            keepOnly(0, 0);
        }

        void release() {
            byFrame.clear();
            unused.clear();
        }

        private void keepOnly(int first, int end) {
            byFrame.entrySet()
                    .removeIf(held -> (held.getKey() < first || held.getKey() >= end) && unused.add(held.getValue()));
        }
    }

    private final MedianNetwork network;
    private final int first;
    private final Map<Integer, Strips> medians;
    private final Held held;
    private final Strips[] frames;
    private final Deque<Task> ready = new ArrayDeque<>();
    private int nextStrip;
    private boolean isReading;
    private int running;
    private boolean failed;

    /** @param medians to be filled, by the first frames of their windows, which count from {@code first} or later */
    MedianBatch(MedianNetwork network, int first, Map<Integer, Strips> medians, Held held) {
        this.network = network;
        this.first = first;
        this.medians = medians;
        this.held = held;
        frames = new Strips[network.inputs()];
        advance();
    }

    Map<Integer, Strips> medians() {
        return medians;
    }

    /** Null while the next ones depend on some that are running. */
    @Nullable
    Task take() {
        running += ready.isEmpty() ? 0 : 1;
        return ready.poll();
    }

    void taskEnded(boolean well) {
        running--;
        failed |= !well;
        if (failed) {
            ready.clear();
            held.forget();
        } else {
            advance();
        }
    }

    boolean isOver() {
        return running == 0 && ready.isEmpty();
    }

    boolean hasFailed() {
        return failed;
    }

    private void advance() {
        while (isOver() && (isReading || nextStrip < held.strips)) {
            isReading = !isReading;
            if (isReading) {
                queueReading();
            } else {
                queueComputing();
            }
        }
    }

    private void queueReading() {
        int band = nextStrip;
        if (held.firstStrip != band) {
            held.forget();
            held.firstStrip = band;
        }
        held.keepOnly(first, first + frames.length);
        for (int i = 0; i < frames.length; i++) {
            frames[i] = held.byFrame.computeIfAbsent(first + i, index -> {
                Strips strips = held.unused.isEmpty() ? new Strips(held.bandStrips) : held.unused.pop();
                ready.add(tools -> {
                    tools.reader.read(index, tools.frame);
                    strips.take(tools.frame, band);
                });
                return strips;
            });
        }
    }

    private void queueComputing() {
        int band = nextStrip;
        nextStrip = Math.min(held.strips, band + held.bandStrips);
        int[] starts =
                medians.keySet().stream().mapToInt(start -> start - first).toArray();
        for (int from = band; from < nextStrip; from += STRIPS_PER_TASK) {
            int[] strips = IntStream.range(from, Math.min(nextStrip, from + STRIPS_PER_TASK))
                    .toArray();
            ready.add(tools -> {
                for (int strip : strips) {
                    tools.medians.compute(
                            network,
                            frames,
                            strip - band,
                            starts,
                            start -> Objects.requireNonNull(medians.get(first + start))
                                    .strip(strip));
                }
            });
        }
    }
}
