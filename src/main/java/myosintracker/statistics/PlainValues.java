package myosintracker.statistics;

import java.util.function.ToDoubleFunction;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Segment;

/** What each figure is without a model or a correction: the value that a few lines of arithmetic on the tables give. */
public final class PlainValues {
    private final Statistics statistics;

    PlainValues(Statistics statistics) {
        this.statistics = statistics;
    }

    /** NaN for a figure that has no such value. */
    public double of(Headline figure) {
        return switch (figure) {
            case MEAN_DWELL, MEAN_LIFETIME -> sum(Filament::dwellS) / sum(filament -> 1);
            case LANDING_RATE -> statistics.seenLandingsPerUm2S().value();
            case DIFFUSIVITY -> slope(figure, LagCurves.Curve.MSD);
            case ANGULAR_DIFFUSIVITY -> slope(figure, LagCurves.Curve.MSAD);
            case DECORRELATION_TIME -> 1 / (4 * slope(figure, LagCurves.Curve.MSAD));
            case PROCESSIVE_SPEED -> sum(this::travelledUm) / timeS(MotionState.PROCESSIVE);
            case RUN_LENGTH -> overRuns(Walk::walkedUm) / overRuns(run -> run.censored() ? 0 : 1);
            case PROCESSIVE_FRACTION -> shareOfSpots(MotionState.PROCESSIVE);
            case STILL_FRACTION -> shareOfSpots(MotionState.STILL);
            case REVERSAL_RATE -> sum(filament -> filament.motion().reversals()) / timeS(MotionState.PROCESSIVE);
            default ->
                figure.change()
                        .map(change -> sum(filament -> changes(filament, change)) / timeS(change.from()))
                        .orElse(Double.NaN);
        };
    }

    private double slope(Headline figure, LagCurves.Curve curve) {
        return statistics.curves(statistics.stateOf(figure)).diffusivity(curve).plainValue();
    }

    private double travelledUm(Filament filament) {
        return filament.stretches(State.PROCESSIVE).stream()
                .filter(run -> run.durationFrames() > 0)
                .mapToDouble(
                        run -> statistics.walk(filament, run).velocityUmS() * run.durationFrames() * filament.frameS())
                .sum();
    }

    private double overRuns(ToDoubleFunction<Walk> value) {
        return sum(filament ->
                statistics.runsOf(filament).stream().mapToDouble(value).sum());
    }

    private double shareOfSpots(MotionState state) {
        return sum(filament -> filament.motion().points(state))
                / sum(filament -> filament.motion().size());
    }

    private double timeS(MotionState state) {
        return sum(filament -> {
            int frames = 0;
            for (Segment segment : filament.motion().segments()) {
                frames += segment.state() == state ? segment.durationFrames() : 0;
            }
            return filament.frameS() * frames;
        });
    }

    private static double changes(Filament filament, Headline.Change change) {
        Motion motion = filament.motion();
        int changes = 0;
        for (int point = 1; point < motion.size(); point++) {
            changes += motion.state(point - 1) == change.from() && motion.state(point) == change.to() ? 1 : 0;
        }
        return changes;
    }

    private double sum(ToDoubleFunction<Filament> value) {
        return statistics.included().stream().mapToDouble(value).sum();
    }
}
