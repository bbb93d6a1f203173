package myosintracker.checks.raw;

import java.util.List;
import myosintracker.checks.Check;
import myosintracker.checks.Checks;
import myosintracker.checks.Finding;
import myosintracker.extraction.ExtractionRules;
import myosintracker.movie.Movie;
import myosintracker.movie.correct.Corrections;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;

/** What the checks of the raw-movie corrections see. */
public final class RawSample {
    private static final List<Check<RawSample>> CHECKS = List.of(
            new RawMovie(), new LaserFlicker(), new BackgroundDrift(), new HiddenFilaments(), new EmptyContrast());

    /** Without a window to go by: longer than any noise lasts, and too short for the stage to drift far. */
    private static final int USUAL_LAG_FRAMES = 100;

    private final Movie levelled;
    private final Movie prepared;
    private final ExtractionRules rules;
    private final SettingValues settings;
    private final StillPattern pattern;

    private RawSample(Movie raw, Movie prepared, ExtractionRules rules, SettingValues settings) {
        levelled = Corrections.levelled(raw, settings);
        this.prepared = prepared;
        this.rules = rules;
        this.settings = settings;
        pattern = StillPattern.of(levelled, removesBackground() ? medianFrames() / 2 : USUAL_LAG_FRAMES);
    }

    /** @param prepared what the settings make of {@code raw} for the detector */
    public static List<Finding> findings(Movie raw, Movie prepared, ExtractionRules rules, SettingValues settings) {
        return Checks.examineFrames(CHECKS, new RawSample(raw, prepared, rules, settings));
    }

    public static boolean looksRaw(Movie movie) {
        return StillPattern.of(movie, USUAL_LAG_FRAMES).overNoise() > RawMovie.TOLERATED_PATTERN;
    }

    /** The frames just before their background is removed. */
    Movie levelled() {
        return levelled;
    }

    Movie prepared() {
        return prepared;
    }

    ExtractionRules rules() {
        return rules;
    }

    SettingValues settings() {
        return settings;
    }

    StillPattern pattern() {
        return pattern;
    }

    boolean removesBackground() {
        return medianFrames() > 0;
    }

    boolean removesPattern() {
        return removesBackground() && pattern.overNoise() > RawMovie.TOLERATED_PATTERN;
    }

    private int medianFrames() {
        return Math.max(settings.integer(Setting.SLIDING_MEDIAN), settings.integer(Setting.TEMPORAL_MEDIAN));
    }
}
