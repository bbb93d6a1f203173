package myosintracker.pipeline;

import myosintracker.detection.Detector;
import myosintracker.linking.Linker;
import myosintracker.method.Methods;
import myosintracker.movie.Gaps;
import myosintracker.movie.Movie;
import myosintracker.movie.RawCorrection;
import myosintracker.settings.Setting;

/** The stages up to linking, for the pipeline and for front ends that run them one at a time. */
public final class Stages {
    private Stages() {}

    /** The movie as the detector sees it: corrected, and with bright filaments. */
    public static Movie prepared(Movie raw, Settings settings) {
        int blockFrames = settings.integer(Setting.TEMPORAL_MEDIAN);
        Movie movie = blockFrames > 0 ? RawCorrection.subtractMedian(raw, blockFrames) : raw;
        movie = settings.isOn(Setting.FLAT_FIELD) ? RawCorrection.flatField(movie, raw) : movie;
        return settings.isOn(Setting.DARK) ? movie.negated() : movie;
    }

    /** Includes the ROI and the cut at A_min. */
    public static Detector detector(Settings settings) {
        Detector detector = Methods.of(settings).detector(settings);
        return (movie, control) -> detector.detect(movie, control)
                .inside(settings.roi())
                .withoutAreasBelow(settings.number(Setting.MIN_AREA));
    }

    public static Linker linker(Settings settings, Gaps gaps) {
        return Methods.of(settings).linker(settings, gaps);
    }
}
