package myosintracker.statistics;

import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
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

    @Override
    public Evidence meanDwellS(Bootstrap tracks, StatisticsRules rules) {
        return tracks.ratio(Filament::dwellS, filament -> 1, "a value");
    }

    /** Without those that are there from the first frame to the last, which are probably stuck. */
    @Override
    public List<Filament> followed(Descriptives tracks) {
        int firstFrame = Survival.firstFrameOf(tracks.withUnfinished());
        return tracks.withUnfinished().stream()
                .filter(filament -> filament.selection().included() || filament.beginsWatched(firstFrame))
                .toList();
    }

    /** Means over tracks or segments become sums per ending, which a window's edge does not shorten. */
    @Override
    public Map<Headline, Supplier<Evidence>> ofPart(Bootstrap part, StatisticsRules rules, double frameS) {
        return Map.of(
                Headline.MEAN_DWELL, () -> Survival.meanDwellS(part, rules),
                Headline.DIFFUSIVITY, () -> PartDiffusivity.of(LagCurves.Curve.MSD, part, rules.fitLags(), frameS),
                Headline.ANGULAR_DIFFUSIVITY,
                        () -> PartDiffusivity.of(LagCurves.Curve.MSAD, part, rules.fitLags(), frameS),
                Headline.PROCESSIVE_SPEED,
                        () -> part.ratioOverPoints(
                                PublishedEstimators::walkedUm,
                                (filament, point) -> isWalkingStep(filament, point) ? frameS : 0,
                                "a processive stretch"),
                Headline.PROCESSIVE_FRACTION, () -> RefinedEstimators.shareOfPart(MotionState.PROCESSIVE, part),
                Headline.RUN_LENGTH, () -> runLengthUm(part));
    }

    /**
     * A track that the movie's start or end cuts short may fail the gate, which hides brief runs more often than long
     * ones. So as many frames are left out there as the shortest track that walks has.
     */
    private static Evidence runLengthUm(Bootstrap part) {
        int blindFrames = part.filaments().stream()
                .filter(filament -> filament.motion().processivePoints() > 0)
                .mapToInt(filament -> filament.track().size())
                .min()
                .orElse(0);
        BiPredicate<Filament, Integer> counts = (filament, point) ->
                new Span(blindFrames, filament.movie().frames() - blindFrames).holds(filament, point);
        return part.ratioOverPoints(
                (filament, point) -> counts.test(filament, point) ? walkedUm(filament, point) : 0,
                (filament, point) -> counts.test(filament, point) && endsRun(filament, point) ? 1 : 0,
                "the end of a processive stretch");
    }

    private static boolean isWalkingStep(Filament filament, int point) {
        return filament.motion().isProcessive(point) && filament.track().hasStep(point);
    }

    private static double walkedUm(Filament filament, int point) {
        return isWalkingStep(filament, point) ? filament.stepUm(point) : 0;
    }

    private static boolean endsRun(Filament filament, int point) {
        return filament.motion().isProcessive(point)
                && (point + 1 < filament.motion().size()
                        ? !filament.motion().isProcessive(point + 1)
                        : filament.endsWatched());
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
        return new Survival(landed, firstFrame, new Bootstrap(landed, rules.seed()), rules, tracks.frameS());
    }

    private static Measured mean(Headline headline, Observable observable, State state, Descriptives tracks) {
        return new Measured(
                headline, state, tracks.distribution(observable, state).mean());
    }
}
