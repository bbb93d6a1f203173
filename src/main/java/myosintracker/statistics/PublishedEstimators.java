package myosintracker.statistics;

import java.util.List;
import myosintracker.motion.MotionState;

/** The figures of Mosby et al.: plain means, and straight lines through the MSD and MSAD of whole tracks. */
public final class PublishedEstimators implements Estimators {
    @Override
    public List<State> states() {
        return List.of(State.ALL, State.PROCESSIVE, State.DIFFUSIVE);
    }

    @Override
    public Estimates estimate(Descriptives tracks, StatisticsRules rules) {
        LagCurves whole = tracks.curves(State.ALL);
        Evidence angular = whole.diffusivity(LagCurves.Curve.MSAD);
        return new Estimates(
                List.of(
                        mean(Headline.MEAN_DWELL, Observable.DWELL, State.ALL, tracks),
                        new Measured(Headline.DIFFUSIVITY, State.ALL, whole.diffusivity(LagCurves.Curve.MSD)),
                        new Measured(Headline.ANGULAR_DIFFUSIVITY, State.ALL, angular),
                        mean(Headline.PROCESSIVE_SPEED, Observable.STEP_SPEED, State.PROCESSIVE, tracks),
                        new Measured(Headline.PROCESSIVE_FRACTION, State.ALL, tracks.fraction(MotionState.PROCESSIVE)),
                        mean(Headline.RUN_LENGTH, Observable.PATH, State.PROCESSIVE, tracks),
                        new Measured(Headline.DECORRELATION_TIME, State.ALL, Descriptives.decorrelationTimeS(angular))),
                survival(tracks, rules));
    }

    /**
     * The tracks that reach the last frame count as censored, or long events would be too rare. This method cannot tell
     * a stuck filament from a lasting one, so only those count whose landing was seen.
     */
    private static Survival survival(Descriptives tracks, StatisticsRules rules) {
        int firstFrame = Survival.firstFrameOf(tracks.withUnfinished());
        List<Filament> landed = tracks.withUnfinished().stream()
                .filter(filament -> filament.track().frame(0) > firstFrame)
                .toList();
        return new Survival(landed, firstFrame, new Bootstrap(landed, rules.seed()), rules, tracks.frameS());
    }

    private static Measured mean(Headline headline, Observable observable, State state, Descriptives tracks) {
        return new Measured(
                headline, state, tracks.distribution(observable, state).mean());
    }
}
