package myosintracker.movie.correct;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/** Each pixel over the exact median of its values in a window of frames around it, less 1. */
final class SlidingMedian implements Movie {

    private final Movie raw;
    private final int window;
    private final Supplier<MedianPlan> planner;
    /** Large, and a result keeps its movie for long. So beyond its last reader it lives only while memory allows. */
    private SoftReference<MedianStore> store = new SoftReference<>(null);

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

            shared = new MedianStore(raw.info(), window, planner.get());
            store = new SoftReference<>(shared);
        }
        return shared;
    }
}
