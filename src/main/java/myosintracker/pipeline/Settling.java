package myosintracker.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import myosintracker.method.Settler;
import myosintracker.movie.Movie;
import myosintracker.movie.correct.Corrections;
import myosintracker.settings.Domain;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * Writes the method's choices over "auto", each as soon as its evidence exists. The stages then run on the written
 * values, so a run that is given them repeats the one that learnt them.
 */
public final class Settling {
    private Settling() {}

    /** With the values that hold for any movie. */
    public static Settings fixed(Settings settings) {
        Settings settled = settings;
        for (Learnt choice : Methods.of(settings).settler().fixed()) {
            settled = settled.settledBy(choice);
        }
        return settled;
    }

    /** For detection. {@code raw} has the chosen frames, whole and uncorrected. */
    public static Settings byFrames(Settings settings, Movie raw) {
        return byContrast(
                settings,
                () -> Corrections.contrast(View.of(raw.info(), settings).cut(raw), settings));
    }

    /** @param seen the corrected pixels that the method sees */
    static Settings byContrast(Settings settings, Supplier<Movie> seen) {
        return learning(settings, Setting.DARK, settler -> settler.dark(seen.get()));
    }

    /** For linking. */
    public static Settings bySpots(Settings settings, List<Spot> spots) {
        return learning(settings, Setting.MAX_STEP, settler -> settler.maxStep(spots));
    }

    /** For tracks as they were linked. Without pixels there is no sign to learn, and no contrast to invert. */
    static Settings byTracks(Settings settings, List<Track> tracks) {
        return learning(settings, Setting.MAX_STEP, settler -> settler.maxStepOfLinked(tracks))
                .settledBy(Learnt.flag(Setting.DARK, false, ""));
    }

    /** For tracks with any flow taken out. Nothing stays open after this. */
    static Settings byCommonMotion(Settings settings, List<Track> tracks, int frames) {
        return learning(settings, Setting.SUBTRACT_DRIFT, settler -> settler.subtractDrift(tracks, frames));
    }

    /** As they would be settled on the movie from which an earlier run learnt this. The rest stays open. */
    public static Settings asBefore(Settings settings, List<Learnt> earlier) {
        Settings settled = fixed(settings);
        for (Learnt choice : earlier) {
            settled = settled.settledBy(choice);
        }
        return settled;
    }

    /** For other movies, which must learn for themselves. */
    static Settings reopened(Settings settings) {
        Settings open = settings;
        for (Learnt choice : settings.learnt()) {
            open = open.with(choice.setting(), Domain.AUTO);
        }
        return open;
    }

    private static Settings learning(Settings settings, Setting setting, Function<Settler, Optional<Learnt>> learner) {
        Settings known = fixed(settings);
        return known.isOpen(setting)
                ? known.settledBy(learner.apply(Methods.of(known).settler()).orElseThrow())
                : known;
    }
}
