package myosintracker.motion;

/** What a model makes of one track: the forward-backward algorithm for each head and stride, and their weighted sum. */
final class WalkPosterior {
    /** For each point, the probability of the processive state. */
    final double[] processive;
    /** For each step, the probabilities of being an ordinary diffusive step and an ordinary processive one. */
    final double[][] ordinary;
    /** For each step, the expected stride, and expected squared deviation from it, within that processive probability. */
    final double[] headwardPx;

    final double[] stridePx2;
    final double[] deviationPx2;
    final double[] strideShares;
    /** By state, the expected steps in it of a track that can walk, and the expected switches out of it. */
    final double[] stays = new double[2];

    final double[] switches = new double[2];
    final double canWalk;
    final double forward;
    final double logLikelihood;

    private final WalkModel model;
    private final Steps steps;
    private final int count;
    /** Densities are relative to that of a diffusive step, outliers included. */
    private final double[] outlierShares;

    private final double[] logWalkingWithoutAlong;

    WalkPosterior(WalkModel model, Steps steps) {
        this.model = model;
        this.steps = steps;
        count = steps.count();
        processive = new double[count + 1];
        ordinary = new double[2][count];
        headwardPx = new double[count];
        stridePx2 = new double[count];
        deviationPx2 = new double[count];
        outlierShares = new double[count];
        logWalkingWithoutAlong = new double[count];
        double logDiffusive = prepare();
        int strides = model.stridesPx().length;
        strideShares = new double[strides];
        double prior = model.canWalk()[WalkModel.lengthClass(count)];
        Branch[] branches = new Branch[2 * strides];
        double highest = Math.log1p(-prior);
        for (int i = 0; i < branches.length; i++) {
            branches[i] = new Branch(
                    (i < strides ? 1 : -1) * model.stridesPx()[i % strides],
                    Math.log(prior * model.strideShares()[i % strides] / 2));
            highest = Math.max(highest, branches[i].logWeight);
        }
        double never = Math.exp(Math.log1p(-prior) - highest);
        double total = never;
        for (Branch branch : branches) {
            total += Math.exp(branch.logWeight - highest);
        }
        double forwardOdds = 0;
        for (int i = 0; i < branches.length; i++) {
            double weight = Math.exp(branches[i].logWeight - highest) / total;
            strideShares[i % strides] += weight;
            forwardOdds += i < strides ? weight : -weight;
            if (weight > 1e-6) {
                branches[i].addBackward(weight);
            }
        }
        for (int step = 0; step < count; step++) {
            ordinary[0][step] = steps.isKnown(step) ? (1 - processive[step]) * (1 - outlierShares[step]) : 0;
        }
        canWalk = 1 - never / total;
        forward = (1 + forwardOdds) / 2;
        logLikelihood = logDiffusive + highest + Math.log(total);
    }

    /** Returns the log-likelihood of a track that only diffuses. */
    private double prepare() {
        double sum = 0;
        for (int step = 0; step < count; step++) {
            if (steps.isKnown(step)) {
                double logOrdinary = Math.log1p(-WalkModel.OUTLIER_SHARE);
                double logOutlier = Math.log(WalkModel.OUTLIER_SHARE);
                double logWalking = logOrdinary;
                for (int component = 0; component < Steps.COMPONENTS; component++) {
                    double value = steps.values()[component][step];
                    double error = steps.errors()[component][step];
                    logOrdinary += logGaussian(value, model.variances()[0][component] + error);
                    logOutlier += logGaussian(value, model.outlierVariances()[component] + error);
                    logWalking +=
                            logGaussian(component == Steps.ALONG ? 0 : value, model.variances()[1][component] + error);
                }
                double logDiffusive =
                        Math.max(logOrdinary, logOutlier) + Math.log1p(Math.exp(-Math.abs(logOrdinary - logOutlier)));
                outlierShares[step] = Math.exp(logOutlier - logDiffusive);
                logWalkingWithoutAlong[step] = logWalking - logDiffusive;
                sum += logDiffusive;
            }
        }
        return sum;
    }

    private static double logGaussian(double value, double variance) {
        return -(value * value / variance + Math.log(variance)) / 2;
    }

    /** The chain of states for one signed stride. */
    private final class Branch {
        private final double stridePx;
        private final double[] ordinaryOdds = new double[count];
        /** The probability of walking at each step, given the steps up to and including it. */
        private final double[] filtered = new double[count];

        private final double logWeight;

        Branch(double stridePx, double logPrior) {
            this.stridePx = stridePx;
            double walking = model.startsWalking();
            double log = logPrior;
            for (int step = 0; step < count; step++) {
                double odds = 1;
                if (steps.isKnown(step)) {
                    double deviation = steps.values()[Steps.ALONG][step] - stridePx;
                    double variance = model.variances()[1][Steps.ALONG] + steps.errors()[Steps.ALONG][step];
                    ordinaryOdds[step] = Math.exp(
                            Math.min(200, logWalkingWithoutAlong[step] - deviation * deviation / (2 * variance)));
                    odds = ordinaryOdds[step] + outlierShares[step];
                }
                double evidence = 1 - walking + walking * odds;
                filtered[step] = walking * odds / evidence;
                log += Math.log(evidence);
                walking = next(filtered[step]);
            }
            logWeight = log;
        }

        void addBackward(double weight) {
            double later = count == 0 ? model.startsWalking() : next(filtered[count - 1]);
            processive[count] += weight * later;
            for (int step = count - 1; step >= 0; step--) {
                double expected = next(filtered[step]);
                double stopping = filtered[step] * model.switching()[1] * (1 - later) / (1 - expected);
                double starting = (1 - filtered[step]) * model.switching()[0] * later / expected;
                double walking = Math.max(0, Math.min(1, later - starting + stopping));
                processive[step] += weight * walking;
                stays[0] += weight * (1 - walking);
                stays[1] += weight * walking;
                switches[0] += weight * starting;
                switches[1] += weight * stopping;
                if (ordinaryOdds[step] > 0) {
                    double share = weight * walking * ordinaryOdds[step] / (ordinaryOdds[step] + outlierShares[step]);
                    double along = steps.values()[Steps.ALONG][step];
                    ordinary[1][step] += share;
                    headwardPx[step] += share * stridePx * along;
                    stridePx2[step] += share * stridePx * stridePx;
                    deviationPx2[step] += share * (along - stridePx) * (along - stridePx);
                }
                later = walking;
            }
        }

        private double next(double walking) {
            return walking * (1 - model.switching()[1]) + (1 - walking) * model.switching()[0];
        }
    }
}
