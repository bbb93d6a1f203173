package myosintracker.refined.states;

import static myosintracker.refined.model.Steps.TURN;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import myosintracker.common.Angles;
import myosintracker.refined.model.Gait;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.MotionModel;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.StepVariances;
import myosintracker.refined.model.Steps;
import myosintracker.refined.model.Switching;
import myosintracker.refined.model.TrackClass;
import myosintracker.track.Measurements;
import myosintracker.track.Motion;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.jspecify.annotations.Nullable;

/** A model with round numbers, and tracks whose states are given instead of inferred. */
public final class Models {
    /** The probability that a small letter gives to its state. The rest is diffusive. */
    public static final double LIKELY = 0.75;

    /** Makes outliers impossible. */
    static final double NO_OUTLIERS = 1e60;

    /** By mode and component. */
    static final double[][] VARIANCES = {{0, 0, 0}, {0.5, 0.3, 0.04}, {0.4, 0.25, 0.01}, {0.2, 0.1, 0.02}};

    static final double[][] NEXT = {
        {0.8, 0.1, 0.04, 0.06}, {0.05, 0.7, 0.1, 0.15}, {0.02, 0.08, 0.85, 0.05}, {0.03, 0.12, 0.1, 0.75}
    };

    /** Strides about 1.5 px, straight along the axis. */
    static final Gait GAIT = new Gait(Math.log(1.5), 0.2, 0, 0);

    private Models() {}

    /** Tracks of one step have track classes of their own. A tenth of the walking steps reverse, and a fifth of the diffusive. */
    static Switching switching(double sojournScale) {
        double[][] trackClasses = new double[Switching.LENGTH_CLASSES][];
        Arrays.fill(trackClasses, new double[] {0.3, 0.2, 0.5});
        trackClasses[0] = new double[] {0.6, 0.1, 0.3};
        return new Switching(trackClasses, new double[] {0.1, 0.4, 0.2, 0.3}, NEXT, 0.1, 0.2, sojournScale);
    }

    static StepVariances spreads(double freshShare, double jitter, double memory, double outlierVariance) {
        return new StepVariances(VARIANCES, all(freshShare), all(jitter), memory, 0, all(outlierVariance));
    }

    static StateSpace space(StepVariances spreads, @Nullable Gait gait) {
        return new StateSpace(new MotionModel(spreads, switching(1), gait));
    }

    /** Clear steps of one frame, whose points all state the error variance 0.1. Tests may change the arrays. */
    static Steps steps(double[] along, double[] across, double[] turns) {
        Steps steps = new Steps(
                new double[][] {along, across, turns},
                new double[Steps.COMPONENTS][along.length + 1],
                new int[along.length],
                new boolean[along.length],
                true);
        Arrays.stream(steps.errors()).forEach(errors -> Arrays.fill(errors, 0.1));
        Arrays.fill(steps.frames(), 1);
        Arrays.fill(steps.clear(), true);
        return steps;
    }

    static Steps along(double... stepsPx) {
        return steps(stepsPx, new double[stepsPx.length], new double[stepsPx.length]);
    }

    static Steps round(Steps steps) {
        Arrays.fill(steps.values()[TURN], Double.NaN);
        return new Steps(steps.values(), steps.errors(), steps.frames(), steps.clear(), false);
    }

    /** With a / b = 2 and a length of 12 px. */
    public static Spot rod(int frame, double xPx, double yPx, double axisRad, double errorPx) {
        return new Spot(
                frame,
                xPx,
                yPx,
                4,
                2,
                Angles.wrapAxis(axisRad),
                1,
                100,
                false,
                Measurements.ofFit(12, errorPx, errorPx, errorPx / 5));
    }

    public static Track track(int points, IntFunction<Spot> spots) {
        return new Track(0, IntStream.range(0, points).mapToObj(spots).toList());
    }

    /** See {@link #chain(StateSpace, Steps, String, int)} for the letters. */
    public static Motion motion(String letters, Track track) {
        Posterior posterior = new Posterior(chain(Steps.of(track, spot -> true), letters));
        return Motion.inferred(track, posterior, point -> posterior.state(point, 0));
    }

    public static Motion stuck(Track track) {
        return motion("N", track).asStuck();
    }

    static ForwardBackward chain(Steps steps, String letters) {
        return chain(space(spreads(1, 0, 0, NO_OUTLIERS), GAIT), steps, letters, 0);
    }

    /**
     * A letter for each point, the last one repeated: Still, Diffusing, sLiding, Forwards or Backwards for a filament
     * that switches, and Never moves or Only diffuses for one that does not. Small letters are {@link #LIKELY}.
     */
    static ForwardBackward chain(StateSpace space, Steps steps, String letters, int strideIndex) {
        ForwardBackward chain = new ForwardBackward(space, steps);
        Arrays.fill(chain.transitionCounts, 0);
        Arrays.fill(chain.runEnds, 0);
        int before = -1;
        for (int point = 0; point <= steps.count(); point++) {
            char letter = letters.charAt(Math.min(point, letters.length() - 1));
            int state = state(space, Character.toUpperCase(letter), strideIndex);
            double probability = Character.isUpperCase(letter) ? 1 : LIKELY;
            chain.posteriors[point] = new double[space.states.length];
            chain.posteriors[point][state] = probability;
            chain.posteriors[point][state(space, 'O', 0)] += 1 - probability;
            if (point > 0 && point < steps.count() && state != before) {
                int transition = transition(space, space.states[before].mode(), space.states[state].mode());
                chain.transitionCounts[transition]++;
                chain.runEnds[point - 1] = transition < space.runEndings ? 1 : 0;
            }
            before = state;
        }
        return chain;
    }

    /** Of the states with that letter, from the shortest stride and the most negative skew on. */
    static int state(StateSpace space, char letter, int skipped) {
        Mode mode =
                switch (letter) {
                    case 'S', 'N' -> Mode.STILL;
                    case 'D', 'O' -> Mode.DIFFUSING;
                    case 'L' -> Mode.SLIDING;
                    default -> Mode.WALKING;
                };
        TrackClass trackClass =
                letter == 'N' ? TrackClass.NEVER_MOVES : letter == 'O' ? TrackClass.ONLY_DIFFUSES : TrackClass.SWITCHES;
        return IntStream.range(0, space.states.length)
                .filter(index -> space.states[index].mode() == mode
                        && space.states[index].trackClass() == trackClass
                        && space.states[index].lead() < 0 == (letter == 'B'))
                .skip(trackClass == TrackClass.SWITCHES ? skipped : 0)
                .findFirst()
                .orElseThrow();
    }

    private static int transition(StateSpace space, Mode from, Mode to) {
        return IntStream.range(0, space.chances.length)
                .filter(k -> space.states[space.sources[k]].mode() == from
                        && space.states[space.sources[k]].trackClass() == space.states[space.targets[k]].trackClass()
                        && space.states[space.targets[k]].mode() == to)
                .findFirst()
                .orElseThrow();
    }

    private static double[] all(double value) {
        return new double[] {value, value, value};
    }
}
