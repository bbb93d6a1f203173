package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.linking.Drift;
import myosintracker.linking.DriftEstimator;
import myosintracker.linking.Exclusion;
import myosintracker.linking.Selection;
import myosintracker.linking.SelectionRules;
import myosintracker.linking.Track;
import myosintracker.motion.Motion;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.Bootstrap;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.LagCurves;
import myosintracker.statistics.State;

/**
 * Tracks that have been selected and segmented, before any statistics.
 *
 * @param settings with the calibration written in
 * @param thresholdDiffusivityUm2S the D that the published segmentation used; NaN under the refined method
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
        control.progress().report("Analysing", 0, 1);
        Drift drift =
                settings.isOn(Setting.SUBTRACT_DRIFT) ? DriftEstimator.estimate(linked, movie.frames()) : Drift.NONE;
        List<Track> tracks = linked.stream().map(track -> track.without(drift)).toList();
        SelectionRules rules = Stages.selectionRules(settings, tracks);
        List<Selection> verdicts = rules.select(tracks, movie);
        double diffusivity = settings.isRefined() ? Double.NaN : settings.number(Setting.DIFFUSIVITY);
        if (Double.isNaN(diffusivity) && !settings.isRefined()) {
            diffusivity = measuredDiffusivityUm2S(tracks, verdicts, movie, settings);
        }
        List<Motion> motions =
                Stages.segmenter(settings, movie.calibration(), diffusivity).segment(tracks, control);
        List<Filament> filaments = new ArrayList<>();
        for (int i = 0; i < motions.size(); i++) {
            filaments.add(new Filament(motions.get(i), verdicts.get(i), movie));
        }
        return new Analysis(
                List.copyOf(filaments), movie, Scales.pinned(settings, movie.calibration()), rules, drift, diffusivity);
    }

    public long spots() {
        return filaments.stream().mapToLong(filament -> filament.track().size()).sum();
    }

    public long tracksWith(Exclusion exclusion) {
        return filaments.stream()
                .filter(filament -> filament.selection().exclusion() == exclusion)
                .count();
    }

    /** Over whole tracks, as the paper measures it. */
    private static double measuredDiffusivityUm2S(
            List<Track> tracks, List<Selection> verdicts, MovieInfo movie, Settings settings) {
        List<Filament> included = new ArrayList<>();
        for (int i = 0; i < tracks.size(); i++) {
            if (verdicts.get(i).included()) {
                included.add(new Filament(
                        Motion.fromFlags(
                                tracks.get(i), new boolean[tracks.get(i).size()]),
                        verdicts.get(i),
                        movie));
            }
        }
        Bootstrap bootstrap = new Bootstrap(included, settings.integer(Setting.SEED));
        Estimate measured = new LagCurves(
                        State.ALL,
                        bootstrap,
                        settings.integer(Setting.FIT_LAGS),
                        movie.calibration().frameIntervalS())
                .diffusivity(LagCurves.Curve.MSD)
                .estimate();
        if (!(measured.value() > 0)) {
            throw new InputException("--diffusivity auto found no positive D in " + movie.name() + ": it is " + measured
                    + ". Give --diffusivity in µm²/s.");
        }
        return measured.value();
    }
}
