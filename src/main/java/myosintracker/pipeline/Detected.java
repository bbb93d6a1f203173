package myosintracker.pipeline;

import java.util.Objects;
import java.util.function.BiFunction;
import myosintracker.common.RunControl;
import myosintracker.movie.MovieInfo;
import myosintracker.track.Detections;
import org.jspecify.annotations.Nullable;

/** A run whose spots have been found. */
public final class Detected {
    /** Linking, the statistics and the report need less than this. */
    private static final int BYTES_PER_SPOT = 1000;

    private static final int FRAMES_PER_THREAD = 6;

    private final long frameBytes;
    private final int spots;
    private final BiFunction<Detections, RunControl, Result> rest;
    private @Nullable Detections detections;

    Detected(MovieInfo movie, Detections detections, BiFunction<Detections, RunControl, Result> rest) {
        this.detections = detections;
        this.rest = rest;
        frameBytes = movie.frameBytes();
        spots = detections.spots().size();
    }

    /** Roughly what the whole run takes of the heap. */
    public long bytes(int threads) {
        return (long) BYTES_PER_SPOT * spots + FRAMES_PER_THREAD * frameBytes * threads;
    }

    /** Only once, since it lets go of the spots as they were detected. */
    public Result finish(RunControl control) {
        return rest.apply(taken(), control);
    }

    private Detections taken() {
        Detections taken = Objects.requireNonNull(detections);
        detections = null;
        return taken;
    }
}
