package myosintracker.published;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import myosintracker.statistics.Descriptives;
import myosintracker.statistics.Estimators;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.StatisticsRules;
import myosintracker.statistics.Walk;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.curves.Observable;
import myosintracker.statistics.dwell.Bleaching;
import myosintracker.statistics.dwell.Survival;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.MotionState;
import myosintracker.track.Segment;

/**
 * Section 2.4: plain means, and straight lines through the first lags of the MSD and MSAD of whole tracks, whose slopes
 * are 4 D and 2 D_θ. The decorrelation time is τ_D = 1 / (4 D_θ) (Eq. 1).
 */
public final class PublishedEstimators implements Estimators {
    @Override
    public List<State> states() {
        return List.of(State.ALL, State.PROCESSIVE, State.DIFFUSIVE);
    }

    @Override
    public Estimates estimate(Descriptives tracks, StatisticsRules rules) {
        // First, while other threads make the curves.
        Survival survival = survival(tracks, rules);
        LagCurves whole = tracks.curves(State.ALL);
        Evidence angular = whole.diffusivity(LagCurves.Curve.MSAD);
        return new Estimates(
                List.of(
                        mean(Headline.MEAN_DWELL, Observable.DWELL, State.ALL, tracks),
                        new Measured(Headline.DIFFUSIVITY, State.ALL, whole.diffusivity(LagCurves.Curve.MSD)),
                        new Measured(Headline.ANGULAR_DIFFUSIVITY, State.ALL, angular),
                        mean(Headline.PROCESSIVE_SPEED, Observable.STEP_SPEED, State.PROCESSIVE, tracks),
                        new Measured(
                                Headline.PROCESSIVE_FRACTION,
                                State.ALL,
                                Descriptives.shareOfPart(MotionState.PROCESSIVE, tracks.bootstrap())),
                        mean(Headline.RUN_LENGTH, Observable.PATH, State.PROCESSIVE, tracks),
                        new Measured(Headline.DECORRELATION_TIME, State.ALL, Descriptives.decorrelationTimeS(angular))),
                survival,
                List.of(),
                this);
    }

    @Override
    public Evidence meanDwellS(Bootstrap tracks, StatisticsRules rules) {
        return tracks.ratio(Filament::dwellS, filament -> 1, "a value");
    }

    /** The paper takes a run's whole path, and censors only by excluding the tracks that reach the last frame. */
    @Override
    public Walk walk(Filament filament, Segment segment, StatisticsRules rules) {
        boolean censored = segment.lastPoint() == filament.track().size() - 1 && !filament.endsWatched();
        return segment.processive()
                ? new Walk(segment.pathPx() * filament.pixelUm(), filament.speedUmS(segment), censored)
                : Walk.none(censored);
    }

    /** Without those that are there from the first frame to the last, which are probably stuck. */
    @Override
    public List<Filament> followed(Descriptives tracks) {
        int firstFrame = Survival.firstFrameOf(tracks.withUnfinished());
        return tracks.withUnfinished().stream()
                .filter(filament -> filament.selection().included() || filament.beginsWatched(firstFrame))
                .toList();
    }

    @Override
    public Map<Headline, Supplier<Evidence>> ofPart(Bootstrap part, StatisticsRules rules, double frameS) {
        return Map.of(
                Headline.MEAN_DWELL, () -> Survival.meanDwellS(part, rules),
                Headline.DIFFUSIVITY,
                        () -> PublishedParts.diffusivity(LagCurves.Curve.MSD, part, rules.fitLags(), frameS),
                Headline.ANGULAR_DIFFUSIVITY,
                        () -> PublishedParts.diffusivity(LagCurves.Curve.MSAD, part, rules.fitLags(), frameS),
                Headline.PROCESSIVE_SPEED, () -> PublishedParts.speedUmS(part),
                Headline.PROCESSIVE_FRACTION, () -> Descriptives.shareOfPart(MotionState.PROCESSIVE, part),
                Headline.RUN_LENGTH, () -> PublishedParts.runLengthUm(part));
    }

    /**
     * The tracks that reach the last frame count as censored, or long events would be too rare. This method cannot tell
     * a stuck filament from a lasting one, so only those count whose landing was seen.
     */
    private static Survival survival(Descriptives tracks, StatisticsRules rules) {
        int firstFrame = Survival.firstFrameOf(tracks.withUnfinished());
        List<Filament> landed = tracks.withUnfinished().stream()
                .filter(filament -> filament.beginsWatched(firstFrame))
                .toList();
        return new Survival(
                landed, firstFrame, new Bootstrap(landed, rules.draws()), rules, tracks.frameS(), Bleaching.NONE);
    }

    private static Measured mean(Headline headline, Observable observable, State state, Descriptives tracks) {
        return new Measured(
                headline, state, tracks.distribution(observable, state).mean());
    }
}
