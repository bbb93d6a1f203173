package myosintracker.motion;

import static myosintracker.motion.WalkModel.DIFFUSIVE;
import static myosintracker.motion.WalkModel.PROCESSIVE;
import static myosintracker.motion.WalkModel.STATES;

/**
 * The forward-backward algorithm for one track and one signed stride. A position's error enters two steps with
 * opposite signs, so for each state the chain carries a Kalman estimate of the current error along the axis; without
 * it, noise would pass for short runs and short runs for noise.
 */
final class StateChain {
    /** In a step's densities, the place after those of the states. */
    static final int OUTLIER = STATES;

    /**
     * Receives the probability of a step's state together with the last step's, that of its being no outlier too, and
     * its surprise along the axis.
     */
    @FunctionalInterface
    interface Visitor {
        void visit(
                int step,
                int last,
                int state,
                double probability,
                double ordinary,
                double innovationPx,
                double variancePx2);
    }

    final double stridePx;
    final double logLikelihood;

    private final int count;
    /** By {@link #index}: the probability given the steps so far, the share of it that is no outlier, and the surprise. */
    private final double[] filtered;

    private final double[] ordinaryShares;
    private final double[] innovations;
    private final double[] variances;

    /**
     * @param densities by step, what the other two components make of the diffusive and the processive state, and all
     *     three of an outlier
     * @param canWalk if not, the chain stays diffusive
     */
    StateChain(WalkModel model, Steps steps, double[][] densities, double stridePx, boolean canWalk) {
        this.stridePx = stridePx;
        count = steps.count();
        filtered = new double[STATES * STATES * count];
        ordinaryShares = new double[filtered.length];
        innovations = new double[filtered.length];
        variances = new double[filtered.length];
        double[] errors = steps.errors()[Steps.ALONG];
        double[] shares = {1, 0};
        double[] errorMeans = new double[STATES];
        double errorVariance = errors[0];
        double log = 0;
        for (int step = 0; step < count; step++) {
            double[] nextMeans = new double[STATES];
            double[] nextShares = new double[STATES];
            double explained = 0;
            for (int last = 0; last < STATES; last++) {
                double walking = !canWalk ? 0 : step == 0 ? model.startsWalking() : model.walkingNext(last);
                for (int state = 0; state < STATES; state++) {
                    int at = index(step, last, state);
                    filtered[at] = shares[last] * (state == PROCESSIVE ? walking : 1 - walking);
                    if (filtered[at] > 0 && steps.isKnown(step)) {
                        double expectedPx = state == PROCESSIVE ? stridePx : 0;
                        variances[at] = model.variances()[state][Steps.ALONG] + errorVariance + errors[step + 1];
                        innovations[at] = steps.values()[Steps.ALONG][step] - expectedPx + errorMeans[last];
                        double ordinary = densities[step][state] * gaussian(innovations[at], variances[at]);
                        ordinaryShares[at] = ordinary / (ordinary + densities[step][OUTLIER]);
                        filtered[at] *= ordinary + densities[step][OUTLIER];
                        double gain = filtered[at] * ordinaryShares[at] * errors[step + 1] / variances[at];
                        nextMeans[state] += gain * innovations[at];
                        explained += gain * errors[step + 1];
                    }
                    nextShares[state] += filtered[at];
                }
            }
            double evidence = nextShares[DIFFUSIVE] + nextShares[PROCESSIVE];
            log += Math.log(evidence);
            errorVariance = errors[step + 1] - explained / evidence;
            for (int state = 0; state < STATES; state++) {
                errorMeans[state] = nextShares[state] > 0 ? nextMeans[state] / nextShares[state] : 0;
                shares[state] = nextShares[state] / evidence;
            }
        }
        logLikelihood = log;
    }

    /** Without the factor 1/√(2π), which all densities share. */
    static double gaussian(double value, double variance) {
        return Math.exp(-value * value / (2 * variance)) / Math.sqrt(variance);
    }

    /** Visits the steps from the last to the first, given the whole track. */
    void smooth(double weight, Visitor visitor) {
        double[] later = new double[STATES];
        for (int step = count - 1; step >= 0; step--) {
            double[] byState = new double[STATES];
            for (int state = 0; state < STATES; state++) {
                byState[state] = filtered[index(step, DIFFUSIVE, state)] + filtered[index(step, PROCESSIVE, state)];
            }
            double[] earlier = new double[STATES];
            for (int last = 0; last < STATES; last++) {
                for (int state = 0; state < STATES; state++) {
                    int at = index(step, last, state);
                    if (filtered[at] > 0) {
                        double hindsight = step == count - 1
                                ? weight / (byState[DIFFUSIVE] + byState[PROCESSIVE])
                                : later[state] / byState[state];
                        double probability = filtered[at] * hindsight;
                        earlier[last] += probability;
                        visitor.visit(
                                step,
                                last,
                                state,
                                probability,
                                probability * ordinaryShares[at],
                                innovations[at],
                                variances[at]);
                    }
                }
            }
            later = earlier;
        }
    }

    private static int index(int step, int last, int state) {
        return (step * STATES + last) * STATES + state;
    }
}
