package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.method.Method;
import myosintracker.method.SelectionRules;
import myosintracker.movie.MovieInfo;
import myosintracker.network.actin.Actin;
import myosintracker.network.flow.FlowField;
import myosintracker.network.flow.FlowMap;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimators;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.StatisticsRules;
import myosintracker.statistics.resampling.Draws;
import myosintracker.track.Drift;
import myosintracker.track.Exclusion;
import myosintracker.track.Flow;
import myosintracker.track.Motion;
import myosintracker.track.Selection;
import myosintracker.track.Track;
import org.jspecify.annotations.Nullable;

/**
 * Tracks that have been selected and segmented, before any statistics.
 *
 * @param settings with the calibration and the method's choices written in
 * @param thresholdDiffusivityUm2S the D that the segmentation assumed; NaN if it assumed none
 */
public record Analysis(
        List<Filament> filaments,
        MovieInfo movie,
        Settings settings,
        SelectionRules selectionRules,
        Drift drift,
        double thresholdDiffusivityUm2S) {
    /** {@code movie} must be calibrated. */
    public static Analysis of(List<Track> linked, MovieInfo movie, Settings settings, RunControl control) {
        return Workers.with(control.threads(), () -> analysed(linked, movie, settings, control));
    }

    /** What is settled before the states are sought. */
    private record Prelude(Settings settings, SelectionRules rules, List<Selection> verdicts, Drift drift) {
        static Prelude of(List<Track> linked, MovieInfo movie, Settings given, RunControl control) {
            Settings ofLinked = Settling.byTracks(given, linked);
            Method method = Methods.of(ofLinked);
            SelectionRules rules = method.selection(ofLinked, linked);
            List<Selection> verdicts = rules.select(linked, movie);
            Flow flow = method.flow(ofLinked, Selection.included(linked, verdicts), movie, control);
            List<Track> carried = without(linked, Drift.NONE.with(flow));
            Settings settings = Settling.byCommonMotion(ofLinked, carried, movie.frames());
            Drift stage = settings.isOn(Setting.SUBTRACT_DRIFT) ? method.drift(carried, movie.frames()) : Drift.NONE;
            return new Prelude(settings, rules, verdicts, stage.with(flow));
        }
    }

    private static List<Track> without(List<Track> linked, Drift drift) {
        return drift == Drift.NONE ? linked : Workers.spread(linked, track -> track.without(drift));
    }

    private static Analysis analysed(List<Track> linked, MovieInfo movie, Settings given, RunControl control) {
        control.progress().report("Analysing", 0, 1);
        Part.requireInside(linked, movie);
        Prelude prelude = Prelude.of(linked, movie, given, control);
        Settings settings = prelude.settings;
        List<Track> tracks = without(linked, prelude.drift);
        Method.Segmentation segmentation = Methods.of(settings).segmentation(settings, tracks, prelude.verdicts, movie);
        List<Motion> motions = segmentation.segmenter().segment(tracks, control);
        List<Filament> filaments = new ArrayList<>();
        for (int i = 0; i < motions.size(); i++) {
            filaments.add(new Filament(motions.get(i), prelude.verdicts.get(i), movie));
        }
        return new Analysis(
                List.copyOf(filaments),
                movie,
                Scales.pinned(settings, movie.calibration()).with(Setting.ROI, movie.roi()),
                prelude.rules,
                prelude.drift,
                segmentation.thresholdDiffusivityUm2S());
    }

    /** What an analysis of these tracks would subtract. */
    static Drift driftOf(List<Track> linked, MovieInfo movie, Settings given, RunControl control) {
        return Prelude.of(linked, movie, given, control).drift;
    }

    public Method method() {
        return Methods.of(settings);
    }

    /** Of these filaments or some of them, by the method's estimators. */
    public Statistics statisticsOf(List<Filament> chosen, int threads) {
        return statisticsOf(chosen, null, threads);
    }

    Statistics statisticsOf(List<Filament> chosen, @Nullable Actin actin, int threads) {
        Estimators own = method().estimators(settings);
        Estimators estimators = actin == null ? own : actin.addedTo(own, movie);
        StatisticsRules rules = new StatisticsRules(
                settings.integer(Setting.FIT_LAGS),
                new Draws(settings.integer(Setting.SEED)),
                settings.integer(Setting.MIN_FRAMES),
                settings.number(Setting.BORDER),
                settings.integer(Setting.TIME_WINDOWS));
        return Workers.with(threads, () -> new Statistics(chosen, movie, rules, estimators, threads));
    }

    /** Of the whole movie, and then of each window of time. None where no flow was found. */
    public List<FlowMap> flowMaps() {
        Span whole = new Span(0, movie.frames());
        return FlowField.under(filaments).stream()
                .flatMap(field -> Stream.concat(
                                Stream.of(whole), whole.parts(settings.integer(Setting.TIME_WINDOWS)).stream())
                        .map(span -> new FlowMap(field, span, movie.calibration())))
                .toList();
    }

    public Optional<Filament> filament(int trackId) {
        return filaments.stream()
                .filter(filament -> filament.track().id() == trackId)
                .findFirst();
    }

    /** The ids of the tracks that only the user's choice keeps out of the statistics. */
    public List<Integer> excludedByHand() {
        return filaments.stream()
                .filter(filament -> filament.selection().exclusion() == Exclusion.BY_HAND)
                .map(filament -> filament.track().id())
                .toList();
    }

    public long spots() {
        return filaments.stream().mapToLong(filament -> filament.track().size()).sum();
    }

    public long tracksWith(Exclusion exclusion) {
        return filaments.stream()
                .filter(filament -> filament.selection().exclusion() == exclusion)
                .count();
    }
}
