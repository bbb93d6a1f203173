package myosintracker.motion;

import static myosintracker.motion.WalkModel.DIFFUSIVE;
import static myosintracker.motion.WalkModel.PROCESSIVE;
import static myosintracker.motion.WalkModel.STATES;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What a model makes of one track: a chain of states for each head and stride, one for never walking, and their weights. */
final class WalkPosterior {
    private static final double NEGLIGIBLE = 1e-6;

    /** First the strides forwards, then backwards, and last the chain that never walks. */
    final StateChain[] chains;

    final double[] weights;
    final double logLikelihood;

    private final WalkModel model;
    private final int count;

    WalkPosterior(WalkModel model, Steps steps) {
        this.model = model;
        count = steps.count();
        double[][] densities = new double[count][];
        Arrays.setAll(densities, step -> densities(model, steps, step));
        int strides = model.stridesPx().length;
        double canWalk = model.canWalk()[WalkModel.lengthClass(count)];
        chains = new StateChain[2 * strides + 1];
        weights = new double[chains.length];
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < chains.length; i++) {
            boolean walks = i < 2 * strides;
            chains[i] = new StateChain(
                    model,
                    steps,
                    densities,
                    walks ? (i < strides ? 1 : -1) * model.stridesPx()[i % strides] : 0,
                    walks);
            weights[i] = chains[i].logLikelihood
                    + Math.log(walks ? canWalk * model.strideShares()[i % strides] / 2 : 1 - canWalk);
            highest = Math.max(highest, weights[i]);
        }
        double total = 0;
        for (int i = 0; i < chains.length; i++) {
            weights[i] = Math.exp(weights[i] - highest);
            total += weights[i];
        }
        for (int i = 0; i < chains.length; i++) {
            weights[i] /= total;
        }
        logLikelihood = highest + Math.log(total);
    }

    double canWalk() {
        return 1 - weights[weights.length - 1];
    }

    /** The probability that the head lies in the direction of the unwrapped axis. */
    double forward() {
        int strides = model.stridesPx().length;
        return (1
                        + IntStream.range(0, strides)
                                .mapToDouble(i -> weights[i] - weights[strides + i])
                                .sum())
                / 2;
    }

    void smooth(int chain, StateChain.Visitor visitor) {
        if (weights[chain] > NEGLIGIBLE) {
            chains[chain].smooth(weights[chain], visitor);
        }
    }

    /** For each point, the probability of the processive state. The last has no step, and gets a forecast. */
    double[] processive() {
        double[] processive = new double[count + 1];
        for (int chain = 0; chain < chains.length - 1; chain++) {
            smooth(
                    chain,
                    (step, last, state, probability, ordinary, innovation, variance) ->
                            processive[step] += state == PROCESSIVE ? probability : 0);
        }
        processive[count] = count == 0
                ? canWalk() * model.startsWalking()
                : processive[count - 1] * model.walkingNext(PROCESSIVE)
                        + Math.max(0, canWalk() - processive[count - 1]) * model.walkingNext(DIFFUSIVE);
        return Arrays.stream(processive)
                .map(probability -> Math.min(1, probability))
                .toArray();
    }

    private static double[] densities(WalkModel model, Steps steps, int step) {
        double[] densities = {1 - WalkModel.OUTLIER_SHARE, 1 - WalkModel.OUTLIER_SHARE, WalkModel.OUTLIER_SHARE};
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            double value = steps.values()[component][step];
            double error = steps.stepError(component, step);
            for (int state = 0; state < STATES && component != Steps.ALONG; state++) {
                densities[state] *= StateChain.gaussian(value, model.variances()[state][component] + error);
            }
            densities[StateChain.OUTLIER] *= StateChain.gaussian(value, model.outlierVariances()[component] + error);
        }
        // A wild step must leave some likelihood to divide by.
        densities[StateChain.OUTLIER] = Math.max(densities[StateChain.OUTLIER], 1e-100);
        return densities;
    }
}
