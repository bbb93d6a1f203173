package myosintracker.refined.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * A model's hidden states and the transitions between them. Besides its mode, a state holds what a filament carries
 * from run to run: its stride, and the end that leads.
 */
public final class StateSpace {
    /**
     * What a state expects of a step. All states of a mode that does not walk share one.
     *
     * @param stridePx 0 unless it walks
     * @param along the path's direction, as its part along the unwrapped axis
     * @param across and its part across
     */
    public record Emission(Mode mode, double stridePx, double along, double across) {
        /** The mean of a frame's step. */
        public double meanPx(int component) {
            return component == Steps.TURN ? 0 : stridePx * (component == Steps.ALONG ? along : across);
        }

        /** What an uneven stride adds to its variance. */
        public double unevennessPx2(int component) {
            return component == Steps.TURN ? 0 : Gait.UNEVENNESS * Gait.UNEVENNESS * stridePx * stridePx;
        }
    }

    /**
     * @param emission its index in {@link #emissions}
     * @param lead 1 if the end that the unwrapped axis points to leads, -1 for the other, 0 if it never walks
     * @param stridePx that of the filament, whether or not it walks now
     * @param start the chance of starting here, given the track class
     */
    public record State(Mode mode, TrackClass trackClass, int emission, int lead, double stridePx, double start) {}

    /** The chance of a change of track class in a step. Without it, a long enough rest would rule out every later run. */
    private static final double CHANGE_OF_CLASS = 1e-5;

    private static final int FIXED_CLASSES = 2;

    /** The emissions from this index on walk. The others have their mode's ordinal. */
    public static final int FIRST_WALKING = Mode.WALKING.ordinal();

    public final MotionModel model;
    public final List<Emission> emissions = new ArrayList<>();
    public final State[] states;

    /** By state: the chance of staying, and the index of its emission. */
    public final double[] staying;

    public final int[] emissionOf;

    /** The transitions between different states. */
    public final int[] sources;

    public final int[] targets;
    public final double[] chances;

    /** So many of the transitions, which come first, lead out of walking. */
    public final int runEndings;

    /** By component, then by emission: a frame's mean step, the variance that its motion adds, and the motion blur. */
    public final double[][] means;

    public final double[][] scatters;
    public final double[][] blurs;

    private record Transition(int source, int target, double chance) {}

    public StateSpace(MotionModel model) {
        this.model = model;
        for (Mode mode : List.of(Mode.STILL, Mode.DIFFUSING, Mode.SLIDING)) {
            emissions.add(new Emission(mode, 0, 0, 0));
        }
        List<State> all = new ArrayList<>(List.of(
                new State(Mode.DIFFUSING, TrackClass.ONLY_DIFFUSES, Mode.DIFFUSING.ordinal(), 0, 0, 1),
                new State(Mode.STILL, TrackClass.NEVER_MOVES, Mode.STILL.ordinal(), 0, 0, 1)));
        List<Transition> transitions = new ArrayList<>();
        Gait gait = model.gait();
        if (gait == null) {
            addFamily(new Gait.Node(0, 1), 0, List.of(), all, transitions);
        } else {
            for (Gait.Node stride : gait.stridesPx()) {
                int forwards = all.size();
                addFamily(stride, 1, gait.skewsRad(), all, transitions);
                int backwards = all.size();
                addFamily(stride, -1, gait.skewsRad(), all, transitions);
                for (int k = 0; k < backwards - forwards; k++) {
                    double chance = turningChance(all.get(forwards + k).mode);
                    transitions.add(new Transition(forwards + k, backwards + k, chance));
                    transitions.add(new Transition(backwards + k, forwards + k, chance));
                }
            }
        }
        addChangesOfClass(all, transitions);
        transitions.removeIf(transition -> transition.chance == 0);
        Predicate<Transition> endsRun = transition ->
                all.get(transition.source).mode == Mode.WALKING && all.get(transition.target).mode != Mode.WALKING;
        transitions.sort(Comparator.comparing(endsRun.negate()::test));
        runEndings = (int) transitions.stream().filter(endsRun).count();
        states = all.toArray(new State[0]);
        emissionOf = all.stream().mapToInt(State::emission).toArray();
        sources = transitions.stream().mapToInt(Transition::source).toArray();
        targets = transitions.stream().mapToInt(Transition::target).toArray();
        chances = transitions.stream().mapToDouble(Transition::chance).toArray();
        staying = all.stream().mapToDouble(state -> 1).toArray();
        transitions.forEach(transition -> staying[transition.source] -= transition.chance);
        means = new double[Steps.COMPONENTS][emissions.size()];
        scatters = new double[Steps.COMPONENTS][emissions.size()];
        blurs = new double[Steps.COMPONENTS][emissions.size()];
        for (int index = 0; index < emissions.size(); index++) {
            Emission emission = emissions.get(index);
            double[] motion = model.stepVariances().variances()[emission.mode.ordinal()];
            for (int component = 0; component < Steps.COMPONENTS; component++) {
                means[component][index] = emission.meanPx(component);
                scatters[component][index] = motion[component] + emission.unevennessPx2(component);
                blurs[component][index] = model.stepVariances().blur(emission.mode, component);
            }
        }
    }

    /** The chance of each state in the first step of a track of so many steps. */
    public double[] starts(int steps) {
        double[] trackClasses = model.switching().trackClasses()[Switching.lengthClass(steps)];
        double[] starts = new double[states.length];
        for (int state = 0; state < starts.length; state++) {
            starts[state] = trackClasses[states[state].trackClass.ordinal()] * states[state].start;
        }
        return starts;
    }

    /** The chance of each state one step later. */
    public double[] advanced(double[] now) {
        double[] next = new double[now.length];
        for (int state = 0; state < now.length; state++) {
            next[state] = staying[state] * now[state];
        }
        for (int k = 0; k < chances.length; k++) {
            next[targets[k]] += chances[k] * now[sources[k]];
        }
        return next;
    }

    /** Between each state of a fixed track class and the switching ones of its mode. There and back, a stride is drawn anew. */
    private void addChangesOfClass(List<State> all, List<Transition> transitions) {
        for (int fixed = 0; fixed < FIXED_CLASSES; fixed++) {
            Mode mode = all.get(fixed).mode;
            for (int other = FIXED_CLASSES; other < all.size(); other++) {
                if (all.get(other).mode == mode) {
                    double share = all.get(other).start / model.switching().starts()[mode.ordinal()];
                    transitions.add(new Transition(fixed, other, share > 0 ? share * CHANGE_OF_CLASS : 0));
                    transitions.add(new Transition(
                            other, fixed, CHANGE_OF_CLASS * model.switching().chance(mode, mode)));
                }
            }
        }
    }

    private double turningChance(Mode mode) {
        Switching switching = model.switching();
        return switching.chance(mode, mode)
                * (mode == Mode.WALKING ? switching.reversal() : mode == Mode.DIFFUSING ? switching.flip() : 0);
    }

    /** The states of a switching filament with one stride and one leading end, and the changes of mode among them. */
    private void addFamily(
            Gait.Node stride, int lead, List<Gait.Node> skewsRad, List<State> all, List<Transition> transitions) {
        int first = all.size();
        double share = lead == 0 ? 1 : stride.share() / 2;
        List<Double> entries = new ArrayList<>();
        for (Mode mode : Mode.ALL) {
            double start = share * model.switching().starts()[mode.ordinal()];
            if (mode != Mode.WALKING) {
                all.add(new State(mode, TrackClass.SWITCHES, mode.ordinal(), lead, stride.value(), start));
                entries.add(1.0);
                continue;
            }
            for (Gait.Node skew : skewsRad) {
                all.add(new State(
                        mode, TrackClass.SWITCHES, emissions.size(), lead, stride.value(), start * skew.share()));
                emissions.add(new Emission(
                        mode, stride.value(), lead * Math.cos(skew.value()), lead * Math.sin(skew.value())));
                entries.add(skew.share());
            }
        }
        for (int source = first; source < all.size(); source++) {
            for (int target = first; target < all.size(); target++) {
                Mode from = all.get(source).mode;
                Mode to = all.get(target).mode;
                if (from != to) {
                    double chance = model.switching().chance(from, to) * entries.get(target - first);
                    transitions.add(new Transition(source, target, chance));
                }
            }
        }
    }
}
