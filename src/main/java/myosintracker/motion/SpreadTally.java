package myosintracker.motion;

import java.util.Arrays;

/**
 * The moments of the steps in each mode, and the spreads that they imply. Each step counts by its probability of being
 * in the mode, and by the inverse square of its variance, as the likelihood has it.
 */
final class SpreadTally {
    /** The last estimate counts as this many steps, which holds a rare mode in place. */
    private static final double MADE_UP_STEPS = 3;

    /** A mode that moves must add this share of the noise, or it would be the still one under another name. */
    private static final double LEAST_MOTION = 0.05;

    /** Sliding must keep this share of the other modes' scatter in position, for the same reason. */
    private static final double LEAST_SLIDING = 0.7;

    /** The errors of overlapping and cut spots are rough, so their steps matter only where there are few others. */
    private static final double UNCLEAR_WEIGHT = 0.05;

    private final Spreads spreads;

    /** By mode and component: the sums of the steps' probabilities, of their weights, and of their weighted squares. */
    private final double[][] counts = new double[Mode.COUNT][Steps.COMPONENTS];

    private final double[][] weights = new double[Mode.COUNT][Steps.COMPONENTS];
    private final double[][] squares = new double[Mode.COUNT][Steps.COMPONENTS];
    private final double[][] noises = new double[Mode.COUNT][Steps.COMPONENTS];

    private final FreshErrorFit[] errorFits = new FreshErrorFit[Steps.COMPONENTS];

    SpreadTally(Spreads spreads) {
        this.spreads = spreads;
        Arrays.setAll(errorFits, component -> new FreshErrorFit(1 - spreads.memory()));
    }

    void add(StateChain chain) {
        Steps steps = chain.steps;
        double[] before = new double[Mode.COUNT];
        for (int step = 0; step < steps.count(); step++) {
            double[] shares = new double[Mode.COUNT];
            if (steps.frames()[step] == 1) {
                double[] walkingSquares = addShares(chain, step, shares);
                for (int component = 0; component < Steps.COMPONENTS; component++) {
                    if (!Double.isNaN(steps.values()[component][step])) {
                        addStep(steps, component, step, shares, walkingSquares[component]);
                        addPair(steps, component, step, before, shares);
                    }
                }
            }
            before = shares;
        }
    }

    void add(SpreadTally other) {
        Totals.add(other.counts, counts);
        Totals.add(other.weights, weights);
        Totals.add(other.squares, squares);
        Totals.add(other.noises, noises);
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            errorFits[component].add(other.errorFits[component]);
        }
    }

    Spreads next() {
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
        return new Spreads(
                variances,
                Arrays.stream(errorFits).mapToDouble(FreshErrorFit::share).toArray(),
                Arrays.stream(errorFits).mapToDouble(FreshErrorFit::jitter).toArray(),
                spreads.memory(),
                spreads.outlierVariances());
    }

    private double variance(Mode mode, int component) {
        double before = spreads.variances()[mode.ordinal()][component];
        double count = counts[mode.ordinal()][component];
        double weight = weights[mode.ordinal()][component];
        if (!(weight > 0)) {
            return before;
        }
        double noise = meanNoise(mode, component);
        double seen = Math.max(LEAST_MOTION * noise, squares[mode.ordinal()][component] / weight - noise);
        return (count * seen + MADE_UP_STEPS * before) / (count + MADE_UP_STEPS);
    }

    private double meanNoise(Mode mode, int component) {
        double weight = weights[mode.ordinal()][component];
        return weight > 0 ? noises[mode.ordinal()][component] / weight : 0;
    }

    /**
     * Fills in each mode's probability. Returns by component the walking step's squared deviation from its course, less
     * what an uneven stride explains, times that probability.
     */
    private static double[] addShares(StateChain chain, int step, double[] shares) {
        double[] walkingSquares = new double[Steps.COMPONENTS];
        double weight = chain.steps.clear()[step] ? 1 : UNCLEAR_WEIGHT;
        double[] ordinary = chain.ordinary(step);
        for (int index = 0; index < ordinary.length; index++) {
            StateSpace.Course course = chain.space.courses.get(index);
            double share = weight * ordinary[index];
            shares[course.mode().ordinal()] += share;
            for (int component = 0; component < Steps.COMPONENTS && course.mode() == Mode.WALKING; component++) {
                double deviation = chain.steps.values()[component][step] - course.meanPx(component);
                walkingSquares[component] += share * (deviation * deviation - course.unevennessPx2(component));
            }
        }
        return walkingSquares;
    }

    private void addStep(Steps steps, int component, int step, double[] shares, double walkingSquare) {
        double value = steps.values()[component][step];
        double noise = spreads.noise(steps, component, step);
        for (Mode mode : Mode.ALL) {
            double share = shares[mode.ordinal()];
            double variance = spreads.variances()[mode.ordinal()][component] + noise;
            double precision = 1 / (variance * variance);
            counts[mode.ordinal()][component] += share;
            weights[mode.ordinal()][component] += precision * share;
            noises[mode.ordinal()][component] += precision * share * noise;
            squares[mode.ordinal()][component] +=
                    precision * (mode == Mode.WALKING ? walkingSquare : share * value * value);
        }
    }

    /** Where nothing walks, consecutive steps share only the fresh error of their common point, with opposite signs. */
    private void addPair(Steps steps, int component, int step, double[] before, double[] shares) {
        if (step == 0 || Double.isNaN(steps.values()[component][step - 1])) {
            return;
        }
        double product = steps.values()[component][step - 1] * steps.values()[component][step];
        double stated = steps.errors()[component][step];
        double noiseBefore = spreads.noise(steps, component, step - 1);
        double noise = spreads.noise(steps, component, step);
        for (int mode = 0; mode < Mode.WALKING.ordinal(); mode++) {
            double motion = spreads.variances()[mode][component];
            double weight = Math.min(before[mode], shares[mode]) / (motion + noiseBefore) / (motion + noise);
            errorFits[component].add(stated, -product, weight);
        }
    }
}
