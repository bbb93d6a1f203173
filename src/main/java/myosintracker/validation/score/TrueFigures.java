package myosintracker.validation.score;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Angles;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.track.Exclusion;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.LabelledTrack;
import myosintracker.validation.learn.Rate;

/**
 * The truth of each figure, counted over the very filaments that were planted, so that the luck of the draw cancels in
 * a bias. It is what the figure is meant to tell, under either method: D and Dθ are those of the diffusive state.
 *
 * @param minFrames events that are briefer do not count towards the mean dwell time
 */
public record TrueFigures(FieldOfView field, int minFrames) {
    /** NaN where the planted filaments do not show it, and for the figures that are fitted to the dwell times. */
    public double of(Headline headline, List<Outcome> outcomes) {
        return sums(headline, outcomes).value();
    }

    Rate sums(Headline headline, List<Outcome> outcomes) {
        Rate sums = Rate.NONE;
        for (Outcome outcome : outcomes) {
            for (int point = 0; point < outcome.truth().size(); point++) {
                if (field.holds(outcome.truth().spot(point))) {
                    sums = sums.plus(share(headline, outcome, point));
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
                        field.movie()));
            }
        }
        return filaments;
    }

    /** One point's part of the figure's numerator and denominator. */
    private Rate share(Headline headline, Outcome outcome, int point) {
        LabelledTrack filament = outcome.truth();
        double frameS = field.frameS();
        double walkedUm = outcome.shape.stridePx() * field.pixelUm();
        boolean diffuses = filament.states()[point] == MotionState.DIFFUSIVE
                && filament.track().hasStep(point);
        return switch (headline) {
            case MEAN_DWELL -> dwell(filament, point);
            case DIFFUSIVITY ->
                diffuses
                        ? new Rate(Math.pow(filament.track().stepPx(point) * field.pixelUm(), 2), 4 * frameS)
                        : Rate.NONE;
            case ANGULAR_DIFFUSIVITY -> diffuses ? new Rate(squaredTurn(filament, point), 2 * frameS) : Rate.NONE;
            case DECORRELATION_TIME -> diffuses ? new Rate(2 * frameS, 4 * squaredTurn(filament, point)) : Rate.NONE;
            case PROCESSIVE_SPEED -> filament.walks(point) ? new Rate(walkedUm, frameS) : Rate.NONE;
            case PROCESSIVE_FRACTION -> new Rate(filament.walks(point) ? 1 : 0, 1);
            case STILL_FRACTION -> new Rate(filament.states()[point] == MotionState.STILL ? 1 : 0, 1);
            case RUN_LENGTH ->
                filament.walks(point) && point + 1 < filament.size() && field.isWatched(filament.spot(point + 1))
                        ? new Rate(walkedUm, point + 2 == filament.size() || !filament.walks(point + 1) ? 1 : 0)
                        : Rate.NONE;
            case REVERSAL_RATE ->
                filament.walks(point) && point + 2 < filament.size()
                        ? new Rate(filament.reverses(point) ? 1 : 0, frameS)
                        : Rate.NONE;
            default ->
                headline.change().map(change -> change(change, filament, point)).orElse(Rate.NONE);
        };
    }

    /** The time watched per ending, which is the mean of all events however many the field and the movie cut. */
    private Rate dwell(LabelledTrack filament, int point) {
        if (filament.stuck() || point < minFrames - 1 || !field.isWatched(filament.spot(point))) {
            return Rate.NONE;
        }
        return point == filament.size() - 1 ? new Rate(minFrames * field.frameS(), 1) : new Rate(field.frameS(), 0);
    }

    private Rate change(Headline.Change change, LabelledTrack filament, int point) {
        return !filament.stuck() && point + 2 < filament.size() && filament.states()[point] == change.from()
                ? new Rate(filament.states()[point + 1] == change.to() ? 1 : 0, field.frameS())
                : Rate.NONE;
    }

    private static double squaredTurn(LabelledTrack filament, int point) {
        return Math.pow(
                Angles.wrapAxis(filament.spot(point + 1).axisRad()
                        - filament.spot(point).axisRad()),
                2);
    }
}
