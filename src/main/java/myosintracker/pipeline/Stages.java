package myosintracker.pipeline;

import java.util.Arrays;
import java.util.List;
import myosintracker.checks.Finding;
import myosintracker.checks.RawSample;
import myosintracker.detection.Detector;
import myosintracker.linking.Linker;
import myosintracker.method.Extraction;
import myosintracker.method.Methods;
import myosintracker.movie.Corrections;
import myosintracker.movie.Gaps;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;

/** The stages up to linking, for the pipeline and for front ends that run them one at a time. */
public final class Stages {
    private Stages() {}

    /** The movie as the detector sees it: corrected, and with bright filaments. */
    public static Movie prepared(Movie raw, Settings settings) {
        return bright(Corrections.contrast(raw, settings), settings);
    }

    public static Movie bright(Movie contrast, Settings settings) {
        return settings.isOn(Setting.DARK) ? contrast.negated() : contrast;
    }

    /** The steps from raw frames to contrast that are switched on. */
    public static List<Setting> corrections(Settings settings) {
        return Arrays.stream(Setting.values())
                .filter(Setting::correctsRawFrames)
                .filter(setting -> !settings.text(setting).equals(setting.defaultText()))
                .toList();
    }

    /** Whether a raw movie goes uncorrected, and whether the corrections leave or lose too much. */
    public static List<Finding> checkCorrections(Movie raw, Movie prepared, Settings settings) {
        return RawSample.findings(raw, prepared, Extraction.rules(settings), settings);
    }

    /** The size and the settled scales of what {@link #prepared} makes of a movie. */
    public static MovieInfo info(MovieInfo raw, Settings settings) {
        return Scales.calibrated(Corrections.info(raw, settings), settings);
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
