package myosintracker.validation.score;

import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Statistics;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * One method with its settings, for movies that are prepared already.
 *
 * @param blank the analysis of the movie as it is, without its filaments
 */
public record Tracker(Analysis blank) {
    /** Planted filaments do not bleach, so no given bleaching time is taken off theirs. */
    public static Tracker of(Result result) {
        Settings settings = result.settings().with(Setting.BLEACH_TIME, Setting.BLEACH_TIME.defaultText());
        return new Tracker(blankFor(result.analysis(), settings));
    }

    /** Whatever the method learns, it learns anew from all that the movie shows, real and planted. */
    public List<Filament> track(Movie movie, RunControl control) {
        MovieInfo info = blank.movie();
        List<Spot> spots = Stages.detector(blank.settings()).detect(movie, control).spots().stream()
                .filter(spot -> !info.isMissing(spot.frame()))
                .toList();
        control.progress().report("Linking", 0, 1);
        List<Track> tracks = Stages.linker(blank.settings(), info.gaps()).link(spots);
        return Analysis.of(tracks, info, blank.settings(), control).filaments();
    }

    public Statistics statistics(List<Filament> filaments, int threads) {
        return blank.statisticsOf(filaments, threads);
    }

    /** For filaments without states. The fits to the dwell times are the same under every method. */
    Statistics dwellStatistics(List<Filament> filaments, int threads) {
        Settings settings = blank.settings().with(Setting.METHOD, Methods.PUBLISHED);
        return blankFor(blank, settings).statisticsOf(filaments, threads);
    }

    public int minFrames() {
        return blank.settings().integer(Setting.MIN_FRAMES);
    }

    private static Analysis blankFor(Analysis run, Settings settings) {
        return new Analysis(
                List.of(), run.movie(), settings, run.selectionRules(), run.drift(), run.thresholdDiffusivityUm2S());
    }
}
