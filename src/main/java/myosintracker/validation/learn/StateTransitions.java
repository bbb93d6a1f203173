package myosintracker.validation.learn;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.track.MotionState;

/**
 * How filaments change their state: a Markov chain for each class of dwell, since brief visitors seldom walk.
 *
 * @param starts by class, then state
 * @param changes by class, then the state left, then the state entered
 */
public record StateTransitions(FrameBins dwells, Rate[] starts, Rate[] changes, Rate reversals) {
    private static final MotionState[] STATES = MotionState.values();

    /** Each class holds about as many spots. */
    static FrameBins dwellsOf(List<LabelledTrack> filaments) {
        double[] bySpot = filaments.stream()
                .filter(filament -> !filament.stuck())
                .flatMapToDouble(filament -> filament.track().spots().stream()
                        .mapToDouble(spot -> filament.track().dwellFrames()))
                .toArray();
        return FrameBins.at(bySpot, 0.2, 0.4, 0.7);
    }

    static StateTransitions of(List<LabelledTrack> filaments, FrameBins dwells, FieldOfView field) {
        Rate[] starts = Rate.none(dwells.count() * STATES.length);
        Rate[] changes = Rate.none(starts.length * STATES.length);
        Rate reversals = Rate.NONE;
        for (LabelledTrack filament : filaments) {
            int[] points = IntStream.range(0, filament.size())
                    .filter(point -> field.holds(filament.spot(point)))
                    .toArray();
            if (filament.stuck() || points.length < 2) {
                continue;
            }
            int row = STATES.length
                    * dwells.of(filament.track().frame(points[points.length - 1])
                            - filament.track().frame(points[0])
                            + 1);
            count(starts, row, filament.states()[points[0]]);
            // The state of a track's last point is only a forecast.
            for (int point = points[0]; point + 1 < points[points.length - 1]; point++) {
                count(
                        changes,
                        (row + filament.states()[point].ordinal()) * STATES.length,
                        filament.states()[point + 1]);
                if (filament.walks(point) && filament.walks(point + 1)) {
                    reversals = reversals.plus(filament.reverses(point) ? 1 : 0, 1);
                }
            }
        }
        return new StateTransitions(dwells, starts, changes, reversals);
    }

    StateTransitions corrected(StateTransitions seen, StateTransitions planted) {
        return new StateTransitions(
                dwells,
                Rate.corrected(starts, seen.starts, planted.starts),
                Rate.corrected(changes, seen.changes, planted.changes),
                reversals.corrected(seen.reversals, planted.reversals));
    }

    /** The states of a filament that the movie shows for so many frames. */
    List<MotionState> draw(int shownFrames, SplittableRandom random) {
        int row = STATES.length * dwells.of(shownFrames);
        MotionState[] states = new MotionState[shownFrames];
        states[0] = pick(starts, row, MotionState.DIFFUSIVE, random);
        for (int point = 1; point < shownFrames; point++) {
            MotionState before = states[point - 1];
            states[point] = pick(changes, (row + before.ordinal()) * STATES.length, before, random);
        }
        return List.of(states);
    }

    private static void count(Rate[] rates, int row, MotionState outcome) {
        for (MotionState state : STATES) {
            rates[row + state.ordinal()] = rates[row + state.ordinal()].plus(state == outcome ? 1 : 0, 1);
        }
    }

    private static MotionState pick(Rate[] rates, int row, MotionState otherwise, SplittableRandom random) {
        double[] chances = Arrays.stream(rates, row, row + STATES.length)
                .mapToDouble(Rate::chance)
                .toArray();
        double left = random.nextDouble() * Arrays.stream(chances).sum();
        for (MotionState state : STATES) {
            left -= chances[state.ordinal()];
            if (left < 0) {
                return state;
            }
        }
        return otherwise;
    }
}
