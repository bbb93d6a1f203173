package myosintracker.refined.states;

import java.util.Arrays;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.Switching;
import myosintracker.refined.model.TrackClass;

/** The expected numbers of track classes, starts and changes of mode, and the chances that they imply. */
final class SwitchingTally {
    /** Made-up counts keep every possible chance away from 0. */
    private static final double MADE_UP_COUNT = 0.1;

    /** And these, that of leaving a mode that is hardly ever seen away from 1. */
    private static final double MADE_UP_STAYS = 5;

    /** With briefer sojourns or more reversals, walking could stand in for large diffusive steps. */
    private static final double MOST_LEAVING = 0.35;

    private static final double MOST_TURNING = 0.25;

    private final double[][] trackClasses = new double[Switching.LENGTH_CLASSES][TrackClass.COUNT];
    private final double[] starts = new double[Mode.COUNT];

    /** By mode: the steps that another follows, the changes to each other mode, and the changes of the leading end. */
    private final double[] visits = new double[Mode.COUNT];

    private final double[][] changes = new double[Mode.COUNT][Mode.COUNT];
    private final double[] turns = new double[Mode.COUNT];

    /** @param followed see {@link ForwardBackward#followed} */
    void add(ForwardBackward pass, double[] followed) {
        StateSpace.State[] states = pass.space.states;
        double[] ofLength = trackClasses[Switching.lengthClass(pass.steps.count())];
        for (int index = 0; index < states.length; index++) {
            StateSpace.State state = states[index];
            ofLength[state.trackClass().ordinal()] += pass.posteriors[0][index];
            if (state.trackClass() == TrackClass.SWITCHES) {
                starts[state.mode().ordinal()] += pass.posteriors[0][index];
                visits[state.mode().ordinal()] += followed[index];
            }
        }
        for (int k = 0; k < pass.transitionCounts.length; k++) {
            StateSpace.State from = states[pass.space.sources[k]];
            StateSpace.State to = states[pass.space.targets[k]];
            if (from.trackClass() == to.trackClass()) {
                (from.mode() == to.mode() ? turns : changes[from.mode().ordinal()])
                                [to.mode().ordinal()] +=
                        pass.transitionCounts[k];
            }
        }
    }

    void add(SwitchingTally other) {
        Totals.add(other.trackClasses, trackClasses);
        Totals.add(other.starts, starts);
        Totals.add(other.visits, visits);
        Totals.add(other.changes, changes);
        Totals.add(other.turns, turns);
    }

    /** Modes that were impossible before stay so. */
    Switching next(Switching before) {
        double[] madeUp = Arrays.stream(before.starts())
                .map(chance -> chance > 0 ? MADE_UP_COUNT : 0)
                .toArray();
        double[][] next = new double[Mode.COUNT][];
        Arrays.setAll(next, from -> nextChances(from, madeUp, before.sojournScale()));
        double[] starting = new double[Mode.COUNT];
        Arrays.setAll(starting, mode -> starts[mode] + madeUp[mode]);
        return new Switching(
                Arrays.stream(trackClasses)
                        .map(counts -> Switching.normalised(Arrays.stream(counts)
                                .map(count -> count + MADE_UP_COUNT)
                                .toArray()))
                        .toArray(double[][]::new),
                Switching.normalised(starting),
                next,
                turning(Mode.WALKING),
                turning(Mode.DIFFUSING),
                before.sojournScale());
    }

    private double[] nextChances(int from, double[] madeUp, double sojournScale) {
        double[] chances = new double[Mode.COUNT];
        Arrays.setAll(
                chances,
                to -> to == from
                        ? 0
                        : (changes[from][to] + madeUp[to]) / (visits[from] + sojournScale * MADE_UP_STAYS));
        double leaving = Arrays.stream(chances).sum();
        // Halts too brief to be seen would cut runs at random.
        boolean halts = from == Mode.STILL.ordinal() || from == Mode.SLIDING.ordinal();
        double scale = Math.min(1, MOST_LEAVING / (halts ? sojournScale : 1) / leaving);
        Arrays.setAll(chances, to -> to == from ? 1 - scale * leaving : scale * chances[to]);
        return chances;
    }

    private double turning(Mode mode) {
        double stays =
                visits[mode.ordinal()] - Arrays.stream(changes[mode.ordinal()]).sum();
        return Math.min(MOST_TURNING, (turns[mode.ordinal()] + MADE_UP_COUNT) / (stays + MADE_UP_STAYS));
    }
}
