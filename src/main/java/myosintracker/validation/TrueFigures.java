package myosintracker.validation;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Angles;
import myosintracker.detection.Spot;
import myosintracker.linking.Exclusion;
import myosintracker.linking.Selection;
import myosintracker.linking.Track;
import myosintracker.motion.Motion;
import myosintracker.motion.MotionState;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;

/**
 * The truth of each figure, counted over the very filaments that were planted, so that the luck of the draw cancels in
 * a bias. It is what the figure is meant to tell, under either method: D and Dθ are those of the diffusive state.
 *
 * @param minFrames events that are briefer do not count towards the mean dwell time
 */
record TrueFigures(Field field, int minFrames) {
    /** NaN where the planted filaments do not show it, and for the figures that are fitted to the dwell times. */
    double of(Headline headline, List<Outcome> outcomes) {
        return sums(headline, outcomes).value();
    }

    Rate sums(Headline headline, List<Outcome> outcomes) {
        Rate sums = Rate.NONE;
        for (Outcome outcome : outcomes) {
            for (int point = 0; point < outcome.truth().size(); point++) {
                if (field.holds(outcome.truth().spot(point))) {
                    sums = sums.plus(share(headline, outcome.planted, point));
                }
            }
        }
        return sums;
    }

    /** For the figures that are fitted: the tracks that a tracker without fault would give. */
    List<Filament> faultless(List<Outcome> outcomes) {
        List<Filament> filaments = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            List<Spot> spots = outcome.truth().track().spots().stream()
                    .filter(field::holds)
                    .toList();
            if (spots.size() >= minFrames && !outcome.truth().stuck()) {
                filaments.add(new Filament(
                        Motion.fromFlags(new Track(filaments.size(), spots), new boolean[spots.size()]),
                        new Selection(Exclusion.NONE, false, false),
                        field.movie));
            }
        }
        return filaments;
    }

    /** One point's part of the figure's numerator and denominator. */
    private Rate share(Headline headline, Planted planted, int point) {
        Trace trace = planted.trace();
        double frameS = field.frameS();
        double walkedUm = planted.stridePx() * field.pixelUm();
        boolean diffuses =
                trace.states()[point] == MotionState.DIFFUSIVE && trace.track().hasStep(point);
        return switch (headline) {
            case MEAN_DWELL -> dwell(trace, point);
            case DIFFUSIVITY ->
                diffuses ? new Rate(Math.pow(trace.track().stepPx(point) * field.pixelUm(), 2), 4 * frameS) : Rate.NONE;
            case ANGULAR_DIFFUSIVITY -> diffuses ? new Rate(squaredTurn(trace, point), 2 * frameS) : Rate.NONE;
            case DECORRELATION_TIME -> diffuses ? new Rate(2 * frameS, 4 * squaredTurn(trace, point)) : Rate.NONE;
            case PROCESSIVE_SPEED -> trace.walks(point) ? new Rate(walkedUm, frameS) : Rate.NONE;
            case PROCESSIVE_FRACTION -> new Rate(trace.walks(point) ? 1 : 0, 1);
            case STILL_FRACTION -> new Rate(trace.states()[point] == MotionState.STILL ? 1 : 0, 1);
            case RUN_LENGTH ->
                trace.walks(point) && point + 1 < trace.size() && field.isWatched(trace.spot(point + 1))
                        ? new Rate(walkedUm, point + 2 == trace.size() || !trace.walks(point + 1) ? 1 : 0)
                        : Rate.NONE;
            case REVERSAL_RATE ->
                trace.walks(point) && point + 2 < trace.size()
                        ? new Rate(trace.reverses(point) ? 1 : 0, frameS)
                        : Rate.NONE;
            default ->
                headline.change().map(change -> change(change, trace, point)).orElse(Rate.NONE);
        };
    }

    /** The time watched per ending, which is the mean of all events however many the field and the movie cut. */
    private Rate dwell(Trace trace, int point) {
        if (trace.stuck() || point < minFrames - 1 || !field.isWatched(trace.spot(point))) {
            return Rate.NONE;
        }
        return point == trace.size() - 1 ? new Rate(minFrames * field.frameS(), 1) : new Rate(field.frameS(), 0);
    }

    private Rate change(Headline.Change change, Trace trace, int point) {
        return !trace.stuck() && point + 2 < trace.size() && trace.states()[point] == change.from()
                ? new Rate(trace.states()[point + 1] == change.to() ? 1 : 0, field.frameS())
                : Rate.NONE;
    }

    private static double squaredTurn(Trace trace, int point) {
        return Math.pow(
                Angles.wrapAxis(
                        trace.spot(point + 1).axisRad() - trace.spot(point).axisRad()),
                2);
    }
}
