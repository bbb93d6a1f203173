package myosintracker.detection.sep;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.detection.Detections;
import myosintracker.detection.Detector;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/** Extracts every frame on its own, several at a time. */
public final class SepDetector implements Detector {
    /** So much is done on one thread first: until the JIT has compiled the loops, more threads only hinder it. */
    private static final long LEAD_BYTES = 48L << 20;

    private final ExtractionRules rules;

    public SepDetector(ExtractionRules rules) {
        this.rules = rules;
    }

    @Override
    public Detections detect(Movie movie, RunControl control) {
        MovieInfo info = movie.info();
        AtomicInteger done = new AtomicInteger();
        int lead = (int) Math.min(info.frames() / 10, LEAD_BYTES / info.frameBytes());
        Supplier<IntFunction<Detections>> newWorker = () -> {
            Movie.FrameReader reader = movie.reader();
            Frame frame = Frame.sizedFor(movie);
            Extractor extractor = new Extractor(rules, info.width(), info.height());
            return index -> {
                reader.read(index, frame);
                Detections found = extractor.extract(frame, index);
                control.progress().report("Detecting", done.incrementAndGet(), info.frames());
                return found;
            };
        };
        List<Detections> frames = new ArrayList<>(Workers.map(lead, 1, 0, newWorker));
        frames.addAll(Workers.map(info.frames() - lead, control.threads(), 3 * info.frameBytes(), () -> {
            IntFunction<Detections> worker = newWorker.get();
            return task -> worker.apply(lead + task);
        }));
        return Detections.concatenate(frames, Double.NaN);
    }
}
