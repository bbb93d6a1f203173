package myosintracker.motion;

/**
 * What the hidden Markov model makes of one track. Everything is an expectation over the states that the track may have
 * been in, so sums of these count the brief runs and pauses too that no single label would show.
 */
public final class Inference {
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

    Inference(StateChain chain) {
        int points = chain.posteriors.length;
        probabilities = new float[STATES][points];
        walkingForwards = new float[points];
        walkedPx = new float[points];
        runEnds = new float[points];
        misfits = new float[points];
        double leads = 0;
        double weights = 0;
        for (int point = 0; point < points; point++) {
            double ownLead = addPoint(chain, point);
            double weight = LEAST_LEAD_WEIGHT + probability(MotionState.PROCESSIVE, point);
            leads += weight * ownLead;
            weights += weight;
        }
        lead = Math.abs(leads) > ROUNDING * weights ? Math.max(-1, Math.min(1, leads / weights)) : 0;
        double turns = 0;
        for (int k = 0; k < chain.transitionCounts.length; k++) {
            MotionState from = chain.space.states[chain.space.sources[k]].mode().state;
            MotionState to = chain.space.states[chain.space.targets[k]].mode().state;
            changes[from.ordinal()][to.ordinal()] += from == to ? 0 : chain.transitionCounts[k];
            turns += from == to && to == MotionState.PROCESSIVE ? chain.transitionCounts[k] : 0;
        }
        reversals = turns;
        hasAxis = chain.steps.hasAxis();
    }

    /** Of the step that leaves a point; a forecast for the last. */
    public double probability(MotionState state, int point) {
        return probabilities[state.ordinal()][point];
    }

    /** The part along its path of the move to the next point, across a gap too, times the probability of walking. */
    public double walkedPx(int point) {
        return walkedPx[point];
    }

    /** The probability that the move from a point walks and is the last of its run, or of the track. */
    public double runEnds(int point) {
        return runEnds[point];
    }

    /** The probability that the move from a point fits no state. */
    public double misfit(int point) {
        return misfits[point];
    }

    /** How often one state gave way to another. */
    public double changes(MotionState from, MotionState to) {
        return changes[from.ordinal()][to.ordinal()];
    }

    /** How often it turned back without a halt. */
    public double reversals() {
        return reversals;
    }

    boolean hasAxis() {
        return hasAxis;
    }

    /** Walking needs more than even odds. */
    MotionState state(int point) {
        if (probability(MotionState.PROCESSIVE, point) > 0.5) {
            return MotionState.PROCESSIVE;
        }
        return probability(MotionState.STILL, point) > probability(MotionState.DIFFUSIVE, point)
                ? MotionState.STILL
                : MotionState.DIFFUSIVE;
    }

    /** Whether, if it walks, it more likely goes where the unwrapped axis points. */
    boolean walksForwards(int point) {
        return walkingForwards[point] > probability(MotionState.PROCESSIVE, point) / 2;
    }

    /** The probability that the end to which the unwrapped axis points leads, less that of the other, over the walking. */
    double lead() {
        return lead;
    }

    /** Returns the probability that the end to which the unwrapped axis points leads, less that of the other. */
    private double addPoint(StateChain chain, int point) {
        double[] shares = new double[STATES];
        double ownLead = 0;
        double forwards = 0;
        double along = 0;
        double across = 0;
        boolean moves = point < chain.steps.count();
        for (int index = 0; index < chain.space.states.length; index++) {
            StateSpace.State state = chain.space.states[index];
            StateSpace.Course course = chain.space.courses.get(state.course());
            boolean walks = state.mode() == Mode.WALKING;
            double share = chain.posteriors[point][index];
            shares[(walks && !chain.steps.hasAxis() ? MotionState.DIFFUSIVE : state.mode().state).ordinal()] += share;
            ownLead += share * state.lead();
            forwards += walks && state.lead() > 0 ? share : 0;
            along += share * course.along();
            across += share * course.across();
        }
        for (int state = 0; state < STATES; state++) {
            probabilities[state][point] = (float) Math.min(1, shares[state]);
        }
        walkingForwards[point] = (float) forwards;
        if (moves) {
            double misfit = 1;
            for (double share : chain.ordinary(point)) {
                misfit -= share;
            }
            misfits[point] = (float) Math.max(0, misfit);
            double[][] values = chain.steps.values();
            walkedPx[point] = (float) (along * values[Steps.ALONG][point] + across * values[Steps.ACROSS][point]);
            runEnds[point] = (float)
                    (point + 1 < chain.steps.count()
                            ? chain.runEnds[point]
                            : probability(MotionState.PROCESSIVE, point));
        }
        return ownLead;
    }
}
