package myosintracker.movie.correct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import myosintracker.movie.MovieInfo;
import org.jspecify.annotations.Nullable;

/**
 * The medians of a movie's windows, shared by all its readers. One batch is computed at a time, by all the threads that
 * lack a median, so neither the memory nor the work grows with their number.
 */
final class MedianStore {
    /** A median that nobody has asked for while the store could turn over so often is not waited for. */
    private static final int PATIENCE_TURNS = 4;

    /** So many windows cost hardly more than one. */
    private static final int SMALLEST_BATCH = 4;

    private static final class Median {
        final int start;
        final Strips strips;
        long lastUse;
        boolean wasAskedFor;
        int users;

        Median(int start, Strips strips, long now) {
            this.start = start;
            this.strips = strips;
            lastUse = now;
        }
    }

    private final int window;
    private final int windows;
    private final int strips;
    private final MovieInfo movie;
    private final Map<Integer, Median> kept = new HashMap<>();
    private final Map<Integer, MedianNetwork> networks = new HashMap<>();
    private MedianPlan plan;
    private MedianBatch.Held held;
    private @Nullable MedianBatch batch;
    private long requests;

    MedianStore(MovieInfo movie, int window, MedianPlan plan) {
        this.movie = movie;
        this.window = window;
        this.plan = plan;
        windows = movie.frames() - window + 1;
        strips = Strips.countFor(movie);
        held = new MedianBatch.Held(strips, plan.bandStrips());
    }

    /** Leaves the frame's contrast in the tools' frame. Near the movie's ends the window stays inside it. */
    void readContrast(int index, MedianBatch.Tools tools) {
        Median median = borrow(Math.max(0, Math.min(windows - 1, index - window / 2)), tools);
        try {
            tools.reader().read(index, tools.frame());
            median.strips.contrast(tools.frame());
        } finally {
            giveBack(median);
        }
    }

    private Median borrow(int start, MedianBatch.Tools tools) {
        while (true) {
            MedianBatch current;
            MedianBatch.Task task;
            synchronized (this) {
                Median median = kept.get(start);
                if (median != null) {
                    median.users++;
                    median.wasAskedFor = true;
                    median.lastUse = ++requests;
                    return median;
                }
                current = batch == null ? affordableBatchAround(start) : batch;
                batch = current;
                task = current == null ? null : current.take();
                if (current == null || task == null) {
                    awaitChange();
                    continue;
                }
            }
            boolean well = false;
            try {
                task.run(tools);
                well = true;
            } finally {
                taskEnded(current, well);
            }
        }
    }

    private synchronized void giveBack(Median median) {
        median.users--;
        notifyAll();
    }

    private synchronized void taskEnded(MedianBatch current, boolean well) {
        notifyAll();
        current.taskEnded(well);
        if (current.isOver()) {
            batch = null;
            if (!current.hasFailed()) {
                current.medians().forEach((start, median) -> kept.put(start, new Median(start, median, requests)));
            }
        }
    }

    private void awaitChange() {
        try {
            wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted.");
        }
    }

    /** A plan may count on memory that turns out to be in use. */
    private @Nullable MedianBatch affordableBatchAround(int start) {
        while (true) {
            try {
                return batchAround(start);
            } catch (OutOfMemoryError e) {
                held.release();
                kept.values().removeIf(median -> median.users == 0);
                plan = plan.reduced(movie, window);
                held = new MedianBatch.Held(strips, plan.bandStrips());
            }
        }
    }

    /**
     * Smaller where threads read far apart, so that it does not displace what they are about to ask for. Null while too
     * many medians are in use.
     */
    private @Nullable MedianBatch batchAround(int start) {
        List<Median> idle = new ArrayList<>(kept.values());
        idle.removeIf(median -> median.users > 0);
        idle.sort(Comparator.comparing(this::isAwaited).thenComparingLong(median -> median.lastUse));
        int room = plan.keptMedians() - kept.size();
        long spare = room + idle.stream().filter(median -> !isAwaited(median)).count();
        int size = (int) Math.min(plan.batch(), Long.highestOneBit(Math.max(SMALLEST_BATCH, spare)));
        int first = start - start % size;
        int end = Math.min(windows, first + size);
        idle.removeIf(median -> median.start >= first && median.start < end);
        List<Integer> lacking = new ArrayList<>();
        for (int other = first; other < end; other++) {
            if (!kept.containsKey(other)) {
                lacking.add(other);
            }
        }
        if (lacking.size() > room + idle.size()) {
            return null;
        }
        Map<Integer, Strips> medians = new HashMap<>();
        for (int i = 0; i < lacking.size(); i++) {
            Median displaced = i < room ? null : idle.get(i - room);
            if (displaced != null) {
                kept.remove(displaced.start);
            }
            medians.put(lacking.get(i), displaced == null ? new Strips(strips) : displaced.strips);
        }
        MedianNetwork network = networks.computeIfAbsent(end - first, count -> new MedianNetwork(window, count));
        return new MedianBatch(network, first, medians, held);
    }

    private boolean isAwaited(Median median) {
        return !median.wasAskedFor && requests - median.lastUse < (long) PATIENCE_TURNS * plan.keptMedians();
    }
}
