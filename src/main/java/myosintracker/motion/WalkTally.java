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
        walkers[WalkModel.lengthClass(steps.count())] += posterior.canWalk;
        tracks[WalkModel.lengthClass(steps.count())]++;
        startsWalking += posterior.processive[0];
        for (int i = 0; i < strideShares.length; i++) {
            strideShares[i] += posterior.strideShares[i];
        }
        for (int state = 0; state < 2; state++) {
            stays[state] += posterior.stays[state];
            switches[state] += posterior.switches[state];
        }
        for (int step = 0; step < steps.count(); step++) {
            if (steps.isKnown(step)) {
                addStep(steps, step, posterior);
            }
        }
    }

    /** One made-up count on each side keeps every chance away from 0 and 1. */
    WalkModel nextModel() {
        double[][] variances = new double[2][Steps.COMPONENTS];
        for (int state = 0; state < 2; state++) {
            for (int component = 0; component < Steps.COMPONENTS; component++) {
                double estimate = precisions[state][component] > 0
                        ? excessSquares[state][component] / precisions[state][component]
                        : model.variances()[state][component];
                variances[state][component] = Math.max(LEAST_VARIANCE, estimate);
            }
        }
        double allWalkers = Arrays.stream(walkers).sum();
        double scale = headward > 0 ? headward / strideSquares : 1;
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

    /** Steps with large errors count less, as the likelihood has it. */
    private void addStep(Steps steps, int step, WalkPosterior posterior) {
        for (int state = 0; state < 2; state++) {
            for (int component = 0; component < Steps.COMPONENTS; component++) {
                double share = posterior.ordinary[state][step];
                double value = steps.values()[component][step];
                double error = steps.errors()[component][step];
                double square =
                        state == 1 && component == Steps.ALONG ? posterior.deviationPx2[step] : share * value * value;
                double variance = model.variances()[state][component] + error;
                excessSquares[state][component] += (square - share * error) / (variance * variance);
                precisions[state][component] += share / (variance * variance);
            }
        }
        double alongVariance = model.variances()[1][Steps.ALONG] + steps.errors()[Steps.ALONG][step];
        headward += posterior.headwardPx[step] / alongVariance;
        strideSquares += posterior.stridePx2[step] / alongVariance;
    }
}
