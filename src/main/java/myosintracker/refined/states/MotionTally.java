package myosintracker.refined.states;

import java.util.Arrays;
import java.util.stream.IntStream;
import myosintracker.refined.model.Gait;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.MotionModel;
import myosintracker.refined.model.StateSpace;

/** One round of expectation-maximisation: what the tracks are expected to have done, and the model that this implies. */
final class MotionTally {
    /** A round that moves no total by this share of its counting error changes no figure. */
    private static final double SETTLED_SIGMAS = 0.04;

    /** A mode that dies away does so slowly. So each total errs at least as one with this share of the steps. */
    private static final double LEAST_COUNTED_SHARE = 0.02;

    private final MotionModel model;
    private final VarianceTally stepVariances;
    private final SwitchingTally switching = new SwitchingTally();

    /** The walking steps, and the sums over them of the logarithm of the stride and of its square. */
    private double walkingSteps;

    private double logStrides;
    private double squaredLogStrides;

    /** More totals by which to tell that the fit has settled.  */
    private double stillSteps;

    private double runEnds;
    private int allSteps;

    MotionTally(MotionModel model) {
        this.model = model;
        stepVariances = new VarianceTally(model.stepVariances());
    }

    /** Whether an earlier round expected the same, so that the fit has settled. */
    boolean agreesWith(MotionTally before) {
        double[] now = totals();
        double[] then = before.totals();
        double least = 1 + LEAST_COUNTED_SHARE * allSteps;
        return IntStream.range(0, now.length)
                .allMatch(k ->
                        Math.abs(now[k] - then[k]) <= SETTLED_SIGMAS * Math.sqrt(Math.max(least, Math.abs(now[k]))));
    }

    private double[] totals() {
        // The exposure errs by 6 over the root of the steps, as a count of so many does.
        double exposed = model.stepVariances().exposure() * allSteps / 36;
        return new double[] {walkingSteps, stillSteps, runEnds, logStrides, exposed};
    }

    void add(ForwardBackward pass) {
        runEnds += Arrays.stream(pass.runEnds).sum();
        allSteps += pass.steps.count();
        stepVariances.add(pass);
        int last = pass.steps.count() - 1;
        double[] followed = pass.followed();
        switching.add(pass, followed);
        for (int index = 0; index < followed.length && last >= 0; index++) {
            StateSpace.State state = pass.space.states[index];
            double steps = followed[index] + pass.posteriors[last][index];
            stillSteps += state.mode() == Mode.STILL ? steps : 0;
            if (state.mode() == Mode.WALKING) {
                double logStride = Math.log(state.stridePx());
                walkingSteps += steps;
                logStrides += steps * logStride;
                squaredLogStrides += steps * logStride * logStride;
            }
        }
    }

    void add(MotionTally other) {
        stepVariances.add(other.stepVariances);
        switching.add(other.switching);
        walkingSteps += other.walkingSteps;
        logStrides += other.logStrides;
        squaredLogStrides += other.squaredLogStrides;
        stillSteps += other.stillSteps;
        runEnds += other.runEnds;
        allSteps += other.allSteps;
    }

    MotionModel nextModel() {
        Gait gait = model.gait();
        if (gait != null && walkingSteps > 1) {
            double mean = logStrides / walkingSteps;
            gait = new Gait(
                    mean,
                    Math.sqrt(Math.max(0, squaredLogStrides / walkingSteps - mean * mean)),
                    gait.skewRad(),
                    gait.fastestPx());
        }
        return new MotionModel(stepVariances.next(), switching.next(model.switching()), gait);
    }
}
