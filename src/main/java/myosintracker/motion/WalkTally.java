package myosintracker.motion;

import java.util.Arrays;

/** The expected counts of one round of expectation-maximisation, and the model that they imply. */
final class WalkTally {
    private static final double LEAST_VARIANCE = 1e-6;

    private final WalkModel model;
    private final double[][] excessSquares = new double[2][Steps.COMPONENTS];
    private final double[][] precisions = new double[2][Steps.COMPONENTS];
    private final double[] strideShares;
    private final double[] stays = new double[2];
    private final double[] switches = new double[2];
    private final double[] walkers = new double[WalkModel.LENGTH_CLASSES];
    private final double[] tracks = new double[WalkModel.LENGTH_CLASSES];
    private double startsWalking;
    private double headward;
    private double strideSquares;
    private double logLikelihood;

    WalkTally(WalkModel model) {
        this.model = model;
        strideShares = new double[model.stridesPx().length];
    }

    double logLikelihood() {
        return logLikelihood;
    }

    void add(Steps steps) {
        WalkPosterior posterior = new WalkPosterior(model, steps);
        logLikelihood += posterior.logLikelihood;
        walkers[WalkModel.lengthClass(steps.count())] += posterior.canWalk();
        tracks[WalkModel.lengthClass(steps.count())]++;
        double[][] ordinaryByState = new double[2][steps.count()];
        for (int chain = 0; chain < posterior.chains.length; chain++) {
            double stridePx = posterior.chains[chain].stridePx;
            boolean canWalk = chain < posterior.chains.length - 1;
            strideShares[chain % strideShares.length] += canWalk ? posterior.weights[chain] : 0;
            posterior.smooth(chain, (step, pair, probability, ordinary, innovation, variance) -> {
                if (canWalk) {
                    addTransition(step, pair, probability);
                }
                if (ordinary > 0) {
                    ordinaryByState[pair % 2][step] += ordinary;
                    addDeviation(pair % 2, Steps.ALONG, ordinary, innovation, variance);
                    headward += pair % 2 * ordinary * stridePx * innovation / variance;
                    strideSquares += pair % 2 * ordinary * stridePx * stridePx / variance;
                }
            });
        }
        for (int step = 0; step < steps.count(); step++) {
            for (int state = 0; state < 2 && steps.isKnown(step); state++) {
                for (int component = Steps.ACROSS; component < Steps.COMPONENTS; component++) {
                    addDeviation(
                            state,
                            component,
                            ordinaryByState[state][step],
                            steps.values()[component][step],
                            model.variances()[state][component] + steps.stepError(component, step));
                }
            }
        }
    }

    /** One made-up count on each side keeps every chance away from 0 and 1. */
    WalkModel nextModel() {
        double[][] variances = new double[2][Steps.COMPONENTS];
        for (int state = 0; state < 2; state++) {
            for (int component = 0; component < Steps.COMPONENTS; component++) {
                double change = precisions[state][component] > 0
                        ? excessSquares[state][component] / precisions[state][component]
                        : 0;
                variances[state][component] = Math.max(LEAST_VARIANCE, model.variances()[state][component] + change);
            }
        }
        double allWalkers = Arrays.stream(walkers).sum();
        double scale = strideSquares > 0 ? Math.max(0.5, 1 + headward / strideSquares) : 1;
        double[] switching = new double[2];
        Arrays.setAll(switching, state -> (switches[state] + 1) / (stays[state] + 10));
        double[] canWalk = new double[walkers.length];
        Arrays.setAll(canWalk, length -> (walkers[length] + 1) / (tracks[length] + 2));
        return new WalkModel(
                variances,
                model.outlierVariances(),
                Arrays.stream(model.stridesPx()).map(stride -> scale * stride).toArray(),
                Arrays.stream(strideShares)
                        .map(share -> (share + 1) / (allWalkers + strideShares.length))
                        .toArray(),
                switching,
                (startsWalking + 1) / (allWalkers + 2),
                canWalk);
    }

    private void addTransition(int step, int pair, double probability) {
        if (step == 0) {
            startsWalking += pair % 2 * probability;
        } else {
            stays[pair / 2] += probability;
            switches[pair / 2] += pair / 2 == pair % 2 ? 0 : probability;
        }
    }

    /** Steps with large errors count less, as the likelihood has it. */
    private void addDeviation(int state, int component, double share, double deviation, double variance) {
        excessSquares[state][component] += share * (deviation * deviation - variance) / (variance * variance);
        precisions[state][component] += share / (variance * variance);
    }
}
