package myosintracker.refined.states;

import myosintracker.refined.model.Mode;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.Steps;
import myosintracker.track.Inference;
import myosintracker.track.MotionState;

/** The posterior of the hidden Markov model for one track, summed over all that a user does not tell apart. */
final class Posterior implements Inference {
    private static final int STATES = MotionState.values().length;

    /** Lets the leading end of a track that hardly walks be judged on all its steps. */
    private static final double LEAST_LEAD_WEIGHT = 1e-3;

    private static final double ROUNDING = 1e-9;

    /** By state, then by point. Single precision halves the memory of a long movie. */
    private final float[][] probabilities;

    private final float[] walkingForwards;
    private final float[] walkedPx;
    private final float[] runEnds;
    private final float[] misfits;
    private final double[][] changes = new double[STATES][STATES];
    private final double reversals;
    private final double lead;
    private final boolean hasAxis;

    Posterior(ForwardBackward pass) {
        int points = pass.posteriors.length;
        probabilities = new float[STATES][points];
        walkingForwards = new float[points];
        walkedPx = new float[points];
        runEnds = new float[points];
        misfits = new float[points];
        double leads = 0;
        double weights = 0;
        for (int point = 0; point < points; point++) {
            double ownLead = addPoint(pass, point);
            double weight = LEAST_LEAD_WEIGHT + probability(MotionState.PROCESSIVE, point);
            leads += weight * ownLead;
            weights += weight;
        }
        lead = Math.abs(leads) > ROUNDING * weights ? Math.max(-1, Math.min(1, leads / weights)) : 0;
        double turns = 0;
        for (int k = 0; k < pass.transitionCounts.length; k++) {
            MotionState from = pass.space.states[pass.space.sources[k]].mode().state;
            MotionState to = pass.space.states[pass.space.targets[k]].mode().state;
            changes[from.ordinal()][to.ordinal()] += from == to ? 0 : pass.transitionCounts[k];
            turns += from == to && to == MotionState.PROCESSIVE ? pass.transitionCounts[k] : 0;
        }
        reversals = turns;
        hasAxis = pass.steps.hasAxis();
    }

    @Override
    public double probability(MotionState state, int point) {
        return probabilities[state.ordinal()][point];
    }

    @Override
    public double walkedPx(int point) {
        return walkedPx[point];
    }

    @Override
    public double runEnds(int point) {
        return runEnds[point];
    }

    @Override
    public double misfit(int point) {
        return misfits[point];
    }

    @Override
    public double changes(MotionState from, MotionState to) {
        return changes[from.ordinal()][to.ordinal()];
    }

    @Override
    public double reversals() {
        return reversals;
    }

    @Override
    public boolean hasAxis() {
        return hasAxis;
    }

    /** Walking needs more than even odds, except within the {@link RunCount#margin}. */
    MotionState state(int point, double margin) {
        if (walking(point) > 0.5 ^ RunCount.margin(this, point) < margin) {
            return MotionState.PROCESSIVE;
        }
        return probability(MotionState.STILL, point) > probability(MotionState.DIFFUSIVE, point)
                ? MotionState.STILL
                : MotionState.DIFFUSIVE;
    }

    double walking(int point) {
        return probability(MotionState.PROCESSIVE, point);
    }

    int steps() {
        return runEnds.length - 1;
    }

    @Override
    public boolean walksForwards(int point) {
        return walkingForwards[point] > probability(MotionState.PROCESSIVE, point) / 2;
    }

    @Override
    public double lead() {
        return lead;
    }

    /** Returns the probability that the end to which the unwrapped axis points leads, less that of the other. */
    private double addPoint(ForwardBackward pass, int point) {
        double[] shares = new double[STATES];
        double ownLead = 0;
        double forwards = 0;
        double along = 0;
        double across = 0;
        boolean moves = point < pass.steps.count();
        double[] posterior = pass.posteriors[point];
        for (int index = 0; index < posterior.length; index++) {
            StateSpace.State state = pass.space.states[index];
            boolean walks = state.mode() == Mode.WALKING;
            double share = posterior[index];
            shares[(walks && !pass.steps.hasAxis() ? MotionState.DIFFUSIVE : state.mode().state).ordinal()] += share;
            ownLead += share * state.lead();
            if (walks) {
                StateSpace.Emission emission = pass.space.emissions.get(state.emission());
                forwards += state.lead() > 0 ? share : 0;
                along += share * emission.along();
                across += share * emission.across();
            }
        }
        for (int state = 0; state < STATES; state++) {
            probabilities[state][point] = (float) Math.min(1, shares[state]);
        }
        walkingForwards[point] = (float) forwards;
        if (moves) {
            double misfit = 1;
            for (double share : pass.ordinary(point)) {
                misfit -= share;
            }
            misfits[point] = (float) Math.max(0, misfit);
            double[][] values = pass.steps.values();
            walkedPx[point] = (float) (along * values[Steps.ALONG][point] + across * values[Steps.ACROSS][point]);
            runEnds[point] = (float)
                    (point + 1 < pass.steps.count() ? pass.runEnds[point] : probability(MotionState.PROCESSIVE, point));
        }
        return ownLead;
    }
}
