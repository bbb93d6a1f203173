package myosintracker.motion;

/**
 * The forward-backward algorithm for one track and one signed stride. A position's error enters two steps with
 * opposite signs, so for each state the chain carries a Kalman estimate of the current error along the axis; without
 * it, noise would pass for short runs and short runs for noise.
 */
final class StateChain {
    /** Pairs of the last step's state and this one's, as 2 · last + this. */
    static final int PAIRS = 4;

    /** Receives each pair's probability at a step, that of its being no outlier too, and its surprise along the axis. */
    @FunctionalInterface
    interface Visitor {
        void visit(int step, int pair, double probability, double ordinary, double innovationPx, double variancePx2);
    }

    final double stridePx;
    final double logLikelihood;

    private final int count;
    /** By step and pair: the probability given the steps so far, the share of it that is no outlier, and the surprise. */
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
        filtered = new double[PAIRS * count];
        ordinaryShares = new double[filtered.length];
        innovations = new double[filtered.length];
        variances = new double[filtered.length];
        double[] errors = steps.errors()[Steps.ALONG];
        double[] shares = {1, 0};
        double[] errorMeans = new double[2];
        double errorVariance = errors[0];
        double log = 0;
        for (int step = 0; step < count; step++) {
            double[] nextMeans = new double[2];
            double[] nextShares = new double[2];
            double explained = 0;
            for (int pair = 0; pair < PAIRS; pair++) {
                int at = PAIRS * step + pair;
                int state = pair % 2;
                double walking = !canWalk ? 0 : step == 0 ? model.startsWalking() : model.walkingNext(pair / 2);
                filtered[at] = shares[pair / 2] * (state == 1 ? walking : 1 - walking);
                if (filtered[at] > 0 && steps.isKnown(step)) {
                    variances[at] = model.variances()[state][Steps.ALONG] + errorVariance + errors[step + 1];
                    innovations[at] = steps.values()[Steps.ALONG][step] - state * stridePx + errorMeans[pair / 2];
                    double ordinary = densities[step][state] * gaussian(innovations[at], variances[at]);
                    ordinaryShares[at] = ordinary / (ordinary + densities[step][2]);
                    filtered[at] *= ordinary + densities[step][2];
                    double gain = filtered[at] * ordinaryShares[at] * errors[step + 1] / variances[at];
                    nextMeans[state] += gain * innovations[at];
                    explained += gain * errors[step + 1];
                }
                nextShares[state] += filtered[at];
            }
            double evidence = nextShares[0] + nextShares[1];
            log += Math.log(evidence);
            errorVariance = errors[step + 1] - explained / evidence;
            for (int state = 0; state < 2; state++) {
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
        double[] later = new double[2];
        for (int step = count - 1; step >= 0; step--) {
            int at = PAIRS * step;
            double[] sums = {filtered[at] + filtered[at + 2], filtered[at + 1] + filtered[at + 3]};
            double[] earlier = new double[2];
            for (int pair = 0; pair < PAIRS; pair++) {
                if (filtered[at + pair] > 0) {
                    double probability = filtered[at + pair]
                            * (step == count - 1 ? weight / (sums[0] + sums[1]) : later[pair % 2] / sums[pair % 2]);
                    earlier[pair / 2] += probability;
                    visitor.visit(
                            step,
                            pair,
                            probability,
                            probability * ordinaryShares[at + pair],
                            innovations[at + pair],
                            variances[at + pair]);
                }
            }
            later = earlier;
        }
    }
}
