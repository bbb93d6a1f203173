package myosintracker.detection.sep;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.detection.Detections;
import myosintracker.detection.Detector;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/** Extracts every frame on its own, several at a time. */
public final class SepDetector implements Detector {
    private final ExtractionRules rules;

    public SepDetector(ExtractionRules rules) {
        this.rules = rules;
    }

    @Override
    public Detections detect(Movie movie, RunControl control) {
        MovieInfo info = movie.info();
        AtomicInteger done = new AtomicInteger();
        List<Detections> frames = Workers.map(info.frames(), control.threads(), 3 * info.frameBytes(), () -> {
            Movie.FrameReader reader = movie.reader();
            Frame frame = Frame.sizedFor(movie);
            Extractor extractor = new Extractor(rules, info.width(), info.height());
            return index -> {
                reader.read(index, frame);
                Detections found = extractor.extract(frame, index);
                control.progress().report("Detecting", done.incrementAndGet(), info.frames());
                return found;
            };
        });
        return Detections.concatenate(frames, Double.NaN);
    }
}
