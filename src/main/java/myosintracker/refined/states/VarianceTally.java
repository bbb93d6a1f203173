package myosintracker.refined.states;

import java.util.Arrays;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.StepVariances;
import myosintracker.refined.model.Steps;

/**
 * The moments of the steps in each mode, and the variances that they imply. Each step counts by its probability of being
 * in the mode, and by the inverse square of its variance, as the likelihood has it.
 */
final class VarianceTally {
    /** The last estimate counts as this many steps, which holds a rare mode in place. */
    private static final double MADE_UP_STEPS = 3;

    /** A mode that moves must add this share of the noise, or it would be the still one under another name. */
    private static final double LEAST_MOTION = 0.05;

    /** Sliding must keep this share of the other modes' scatter in position, for the same reason. */
    private static final double LEAST_SLIDING = 0.7;

    /** The errors of overlapping and cut spots are rough, so their steps matter only where there are few others. */
    private static final double UNCLEAR_WEIGHT = 0.05;

    /** That of a share of which nothing is known, 1 / 12 in variance. It keeps a small movie from learning noise. */
    private static final double EXPOSURE_PRECISION = 12;

    private final StepVariances stepVariances;

    /** By mode and component: the sums of the steps' probabilities, of their weights, and of their weighted squares. */
    private final double[][] counts = new double[Mode.COUNT][Steps.COMPONENTS];

    private final double[][] weights = new double[Mode.COUNT][Steps.COMPONENTS];
    private final double[][] squares = new double[Mode.COUNT][Steps.COMPONENTS];
    private final double[][] noises = new double[Mode.COUNT][Steps.COMPONENTS];

    private final FreshErrorFit[] errorFits = new FreshErrorFit[Steps.COMPONENTS];

    /** Weighted least squares of the covariance that the errors leave, against what a shutter that never closes would add. */
    private double blurProducts;

    private double blurSquares;

    VarianceTally(StepVariances stepVariances) {
        this.stepVariances = stepVariances;
        Arrays.setAll(errorFits, component -> new FreshErrorFit(1 - stepVariances.memory()));
    }

    void add(ForwardBackward pass) {
        Steps steps = pass.steps;
        double[] before = new double[Mode.COUNT];
        double[] noisesBefore = new double[Steps.COMPONENTS];
        for (int step = 0; step < steps.count(); step++) {
            double[] shares = new double[Mode.COUNT];
            double[] ordinary = shares(pass, step, shares);
            for (int component = 0; component < Steps.COMPONENTS; component++) {
                double value = steps.values()[component][step];
                double noise = stepVariances.noise(steps, component, step);
                if (steps.frames()[step] == 1 && !Double.isNaN(value)) {
                    addStep(component, value, noise, shares, walkingSquare(pass.space, component, value, ordinary));
                    addPair(steps, component, step, noisesBefore[component], noise, before, shares);
                }
                noisesBefore[component] = noise;
            }
            before = shares;
        }
    }

    void add(VarianceTally other) {
        Totals.add(other.counts, counts);
        Totals.add(other.weights, weights);
        Totals.add(other.squares, squares);
        Totals.add(other.noises, noises);
        blurProducts += other.blurProducts;
        blurSquares += other.blurSquares;
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            errorFits[component].add(other.errorFits[component]);
        }
    }

    StepVariances next() {
        double[][] variances = new double[Mode.COUNT][Steps.COMPONENTS];

        for (int component = 0; component < Steps.COMPONENTS; component++) {
            for (Mode mode : Mode.ALL) {
                variances[mode.ordinal()][component] = mode == Mode.STILL ? 0 : variance(mode, component);
            }
            if (component != Steps.TURN) {
                double[] sliding = variances[Mode.SLIDING.ordinal()];
                double others = Math.min(
                        variances[Mode.DIFFUSING.ordinal()][component],
                        Math.max(variances[Mode.WALKING.ordinal()][component], meanNoise(Mode.DIFFUSING, component)));
                sliding[component] = Math.max(sliding[component], LEAST_SLIDING * others);
            }
        }
        return new StepVariances(
                variances,
                Arrays.stream(errorFits).mapToDouble(FreshErrorFit::share).toArray(),
                Arrays.stream(errorFits).mapToDouble(FreshErrorFit::jitter).toArray(),
                stepVariances.memory(),
                Math.max(0, Math.min(1, blurProducts / (blurSquares + EXPOSURE_PRECISION))),
                stepVariances.outlierVariances());
    }

    private double variance(Mode mode, int component) {
        double before = stepVariances.variances()[mode.ordinal()][component];
        double count = counts[mode.ordinal()][component];
        double weight = weights[mode.ordinal()][component];
        if (!(weight > 0)) {
            return before;
        }
        double noise = meanNoise(mode, component);
        double seen = Math.max(LEAST_MOTION * noise, squares[mode.ordinal()][component] / weight - noise)
                / (1 - stepVariances.exposure() / 3);
        return (count * seen + MADE_UP_STEPS * before) / (count + MADE_UP_STEPS);
    }

    private double meanNoise(Mode mode, int component) {
        double weight = weights[mode.ordinal()][component];
        return weight > 0 ? noises[mode.ordinal()][component] / weight : 0;
    }

    /** Returns what a step counts for each emission, and fills in the same by mode. A move across a gap counts nothing. */
    private static double[] shares(ForwardBackward pass, int step, double[] byMode) {
        double weight = pass.steps.frames()[step] > 1 ? 0 : pass.steps.clear()[step] ? 1 : UNCLEAR_WEIGHT;
        double[] shares = pass.ordinary(step);
        for (int index = 0; index < shares.length; index++) {
            shares[index] *= weight;
            byMode[Math.min(index, StateSpace.FIRST_WALKING)] += shares[index];
        }
        return shares;
    }

    /** The step's squared deviation from each walking emission, less what an uneven stride explains, times its share. */
    private double walkingSquare(StateSpace space, int component, double value, double[] shares) {
        double motion = stepVariances.variances()[Mode.WALKING.ordinal()][component];
        double[] means = space.means[component];
        double[] scatters = space.scatters[component];
        double sum = 0;
        for (int index = StateSpace.FIRST_WALKING; index < shares.length; index++) {
            double deviation = value - means[index];
            sum += shares[index] * (deviation * deviation - (scatters[index] - motion));
        }
        return sum;
    }

    private void addStep(int component, double value, double noise, double[] shares, double walkingSquare) {
        for (Mode mode : Mode.ALL) {
            double share = shares[mode.ordinal()];
            double variance = stepVariances.variances()[mode.ordinal()][component] + noise;
            double precision = 1 / (variance * variance);
            counts[mode.ordinal()][component] += share;
            weights[mode.ordinal()][component] += precision * share;
            noises[mode.ordinal()][component] += precision * share * noise;
            squares[mode.ordinal()][component] +=
                    precision * (mode == Mode.WALKING ? walkingSquare : share * value * value);
        }
    }

    /** Where nothing walks, consecutive steps share only the fresh error of their common point, with opposite signs, and the blur. */
    private void addPair(
            Steps steps, int component, int step, double noiseBefore, double noise, double[] before, double[] shares) {
        if (step == 0 || Double.isNaN(steps.values()[component][step - 1])) {
            return;
        }
        double product = steps.values()[component][step - 1] * steps.values()[component][step];
        double stated = steps.errors()[component][step];
        double fresh = stepVariances.freshError(steps, component, step);
        for (int mode = 0; mode < Mode.WALKING.ordinal(); mode++) {
            double motion = stepVariances.variances()[mode][component];
            double weight = Math.min(before[mode], shares[mode]) / ((motion + noiseBefore) * (motion + noise));
            errorFits[component].add(stated, stepVariances.blur(Mode.ALL[mode], component) - product, weight);
            blurProducts += weight * motion / 6 * (product + fresh);
            blurSquares += weight * motion * motion / 36;
        }
    }
}
