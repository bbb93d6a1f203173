package myosintracker.motion;

import static myosintracker.motion.WalkModel.PROCESSIVE;
import static myosintracker.motion.WalkModel.STATES;

import java.util.Arrays;

/** The expected counts of one round of expectation-maximisation, and the model that they imply. */
final class WalkTally {
    private final WalkModel model;
    private final double[][] excessSquares = new double[STATES][Steps.COMPONENTS];
    private final double[][] precisions = new double[STATES][Steps.COMPONENTS];
    private final double[] strideShares;
    private final double[] stays = new double[STATES];
    private final double[] switches = new double[STATES];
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
        double[][] ordinaryByState = new double[STATES][steps.count()];
        for (int chain = 0; chain < posterior.chains.length; chain++) {
            double stridePx = posterior.chains[chain].stridePx;
            boolean canWalk = chain < posterior.chains.length - 1;
            strideShares[chain % strideShares.length] += canWalk ? posterior.weights[chain] : 0;
            posterior.smooth(chain, (step, last, state, probability, ordinary, innovation, variance) -> {
                if (canWalk) {
                    addTransition(step, last, state, probability);
                }
                if (ordinary > 0) {
                    ordinaryByState[state][step] += ordinary;
                    addDeviation(state, Steps.ALONG, ordinary, innovation, variance);
                    if (state == PROCESSIVE) {
                        headward += ordinary * stridePx * innovation / variance;
                        strideSquares += ordinary * stridePx * stridePx / variance;
                    }
                }
            });
        }
        for (int step = 0; step < steps.count(); step++) {
            for (int state = 0; state < STATES && steps.isKnown(step); state++) {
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
        double[][] variances = new double[STATES][Steps.COMPONENTS];
        for (int state = 0; state < STATES; state++) {
            for (int component = 0; component < Steps.COMPONENTS; component++) {
                double change = precisions[state][component] > 0
                        ? excessSquares[state][component] / precisions[state][component]
                        : 0;
                variances[state][component] =
                        Math.max(WalkModel.LEAST_VARIANCE, model.variances()[state][component] + change);
            }
        }
        double allWalkers = Arrays.stream(walkers).sum();
        double scale = strideSquares > 0 ? Math.max(0.5, 1 + headward / strideSquares) : 1;
        double[] switching = new double[STATES];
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

    private void addTransition(int step, int last, int state, double probability) {
        if (step == 0) {
            startsWalking += state == PROCESSIVE ? probability : 0;
        } else {
            stays[last] += probability;
            switches[last] += last == state ? 0 : probability;
        }
    }

    /** Steps with large errors count less, as the likelihood has it. */
    private void addDeviation(int state, int component, double share, double deviation, double variance) {
        excessSquares[state][component] += share * (deviation * deviation - variance) / (variance * variance);
        precisions[state][component] += share / (variance * variance);
    }
}
