package myosintracker.pipeline;

import java.util.Arrays;
import java.util.List;
import myosintracker.checks.Finding;
import myosintracker.checks.raw.RawSample;
import myosintracker.common.RunControl;
import myosintracker.extraction.ExtractionRules;
import myosintracker.method.Detector;
import myosintracker.method.Linker;
import myosintracker.movie.Gaps;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.correct.Corrections;
import myosintracker.settings.Setting;
import myosintracker.track.Detections;

/** The stages up to linking, for the pipeline and for front ends that run them one at a time. Each settles what it
 * needs and finds open; a caller that wants to know the values asks {@link Settling} first. */
public final class Stages {
    private Stages() {}

    /** Whole frames for the detector: corrected, and with bright filaments. */
    public static Movie prepared(Movie raw, Settings settings) {
        View view = View.of(raw.info(), settings);
        Movie contrast = Corrections.contrast(raw, settings);
        // Some corrections draw on all the pixels that they are given.
        boolean hasOwn = !view.isWhole() && !corrections(settings).isEmpty();
        return bright(
                hasOwn ? view.pasted(Corrections.contrast(view.cut(raw), settings), contrast) : contrast, settings);
    }

    public static Movie bright(Movie contrast, Settings settings) {
        Settings settled = Settling.byContrast(
                settings, () -> View.of(contrast.info(), settings).cut(contrast));
        return settled.isOn(Setting.DARK) ? contrast.negated() : contrast;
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
        return RawSample.findings(raw, prepared, ExtractionRules.of(settings), settings);
    }

    /** The size and the settled scales of what {@link #prepared} makes of a movie. */
    public static MovieInfo info(MovieInfo raw, Settings settings) {
        return Scales.calibrated(Corrections.info(raw, settings), settings);
    }

    /** Includes the ROI and the cut at A_min. */
    public static Detector detector(Settings settings) {
        return (movie, control) -> {
            View view = View.of(movie.info(), settings);
            return detect(view.cut(movie), view, settings, control);
        };
    }

    /** @param seen prepared, and cut to the view */
    static Detections detect(Movie seen, View view, Settings settings, RunControl control) {
        Settings settled = Settling.fixed(settings);
        return view.inFrame(Methods.of(settled).detector(settled).detect(seen, control))
                .inside(settled.roi())
                .withoutAreasBelow(settled.number(Setting.MIN_AREA));
    }

    public static Linker linker(Settings settings, Gaps gaps) {
        return spots -> Methods.of(settings)
                .linker(Settling.bySpots(settings, spots), gaps)
                .link(spots);
    }
}
