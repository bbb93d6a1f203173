package myosintracker.published;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.extraction.ExtractionRules;
import myosintracker.extraction.Extractor;
import myosintracker.method.Detector;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.track.Detections;

/**
 * Section 2.2: a detection is a region of at least 40 pixels, each 1.5 σ above the local background, with the ellipse of
 * its moments. Each frame is extracted on its own. The cut at A_min follows in the pipeline, for both methods.
 */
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
