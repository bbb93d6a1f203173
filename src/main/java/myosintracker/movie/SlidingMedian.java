package myosintracker.movie;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Each pixel over the exact median of its values in a window of frames around it, less 1. */
final class SlidingMedian implements Movie {
    /**
     * A store is large, and a result keeps its movie for long. So a store lives while it has a reader, and beyond that
     * only the one made last does, while memory allows.
     */
    private static final AtomicReference<Reference<MedianStore>> LATEST = new AtomicReference<>();

    private final Movie raw;
    private final int window;
    private final Supplier<MedianPlan> planner;
    private Reference<MedianStore> store = new WeakReference<>(null);

    /** @param window odd, and no longer than the movie */
    SlidingMedian(Movie raw, int window, Supplier<MedianPlan> planner) {
        this.raw = raw;
        this.window = window;
        this.planner = planner;
    }

    @Override
    public MovieInfo info() {
        return raw.info();
    }

    @Override
    public FrameReader reader() {
        MedianStore shared = store();
        FrameReader reader = raw.reader();
        StripMedians medians = new StripMedians();
        return (index, into) -> shared.readContrast(index, new MedianBatch.Tools(reader, into, medians));
    }

    private synchronized MedianStore store() {
        MedianStore shared = store.get();
        if (shared == null) {
            LATEST.set(new WeakReference<>(null));
            shared = new MedianStore(raw.info(), window, planner.get());
            store = new WeakReference<>(shared);
            LATEST.set(new SoftReference<>(shared));
        }
        return shared;
    }
}
