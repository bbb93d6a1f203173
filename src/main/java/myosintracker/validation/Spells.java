package myosintracker.validation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.motion.MotionState;

/**
 * How filaments change their state: a Markov chain for each class of dwell, since brief visitors seldom walk.
 *
 * @param starts by class, then state
 * @param changes by class, then the state left, then the state entered
 */
record Spells(Classes dwells, Rate[] starts, Rate[] changes, Rate reversals) {
    private static final MotionState[] STATES = MotionState.values();

    /** Each class holds about as many spots. */
    static Classes dwellsOf(List<Trace> traces) {
        double[] bySpot = traces.stream()
                .filter(trace -> !trace.stuck())
                .flatMapToDouble(trace -> trace.track().spots().stream()
                        .mapToDouble(spot -> trace.track().dwellFrames()))
                .toArray();
        return Classes.at(bySpot, 0.2, 0.4, 0.7);
    }

    static Spells of(List<Trace> traces, Classes dwells, Field field) {
        Rate[] starts = Rate.none(dwells.count() * STATES.length);
        Rate[] changes = Rate.none(starts.length * STATES.length);
        Rate reversals = Rate.NONE;
        for (Trace trace : traces) {
            int[] points = IntStream.range(0, trace.size())
                    .filter(point -> field.holds(trace.spot(point)))
                    .toArray();
            if (trace.stuck() || points.length < 2) {
                continue;
            }
            int row = STATES.length
                    * dwells.of(trace.track().frame(points[points.length - 1])
                            - trace.track().frame(points[0])
                            + 1);
            count(starts, row, trace.states()[points[0]]);
            // The state of a track's last point is only a forecast.
            for (int point = points[0]; point + 1 < points[points.length - 1]; point++) {
                count(changes, (row + trace.states()[point].ordinal()) * STATES.length, trace.states()[point + 1]);
                if (trace.walks(point) && trace.walks(point + 1)) {
                    reversals = reversals.plus(trace.reverses(point) ? 1 : 0, 1);
                }
            }
        }
        return new Spells(dwells, starts, changes, reversals);
    }

    Spells corrected(Spells seen, Spells planted) {
        return new Spells(
                dwells,
                Rate.corrected(starts, seen.starts, planted.starts),
                Rate.corrected(changes, seen.changes, planted.changes),
                reversals.corrected(seen.reversals, planted.reversals));
    }

    /** The states of a filament that the movie shows for so many frames. */
    MotionState[] draw(int shownFrames, SplittableRandom random) {
        int row = STATES.length * dwells.of(shownFrames);
        MotionState[] states = new MotionState[shownFrames];
        states[0] = pick(starts, row, MotionState.DIFFUSIVE, random);
        for (int point = 1; point < shownFrames; point++) {
            MotionState before = states[point - 1];
            states[point] = pick(changes, (row + before.ordinal()) * STATES.length, before, random);
        }
        return states;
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
