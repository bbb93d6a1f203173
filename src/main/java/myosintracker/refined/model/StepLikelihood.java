package myosintracker.refined.model;

import java.util.Arrays;

/**
 * The likelihood of each step under each emission. A point's error enters two steps with opposite signs, so each emission
 * carries a Kalman estimate of the current error; without it, noise would pass for short runs and short runs for noise.
 *
 * <p>A step is d = m + ξ + e′ − e, with the emission's mean m, motion ξ of variance q, and the errors e and e′ at its
 * ends. Given an estimate ê of variance P, and R for e′, the innovation d − m + ê has the variance F = q + P + R. The
 * next estimate is R / F times the innovation, with the variance R − R² / F. Motion blur b takes 2 b from q, and b from the R that two steps share. Between steps the emissions' estimates are
 * mixed, as in an interacting multiple model filter.
 */
public final class StepLikelihood {
    public static final double OUTLIER_SHARE = 0.005;

    /** A wild step must leave some likelihood to divide by. */
    private static final double LEAST_DENSITY = 1e-100;

    /** An emission this improbable is dropped, long before its numbers underflow. It can be entered again. */
    private static final double NEGLIGIBLE = 1e-40;

    private final StateSpace space;
    private final Steps steps;
    private final StepVariances stepVariances;

    /** By component, then by emission. */
    private final double[][] means;

    private final double[][] variances;

    /** By component: over all emissions. */
    private final double[] overallMeans = new double[Steps.COMPONENTS];

    private final double[] overallVariances = new double[Steps.COMPONENTS];
    private final double[] nextErrors = new double[Steps.COMPONENTS];
    private final double[] creeps = new double[Steps.COMPONENTS];
    private final double[] innovations = new double[Steps.COMPONENTS];
    private final double[] gains = new double[Steps.COMPONENTS];
    private final double[] shared = new double[Steps.COMPONENTS];

    /** By step, the density of an outlier, which every emission's includes. */
    public final double[] outlierDensities;

    public StepLikelihood(StateSpace space, Steps steps) {
        this.space = space;
        this.steps = steps;
        stepVariances = space.model.stepVariances();
        means = new double[Steps.COMPONENTS][space.emissions.size()];
        variances = new double[Steps.COMPONENTS][space.emissions.size()];
        outlierDensities = new double[steps.count()];
        Arrays.setAll(overallVariances, component -> stepVariances.freshError(steps, component, 0));
    }

    /**
     * Takes the next step, and returns its density under each emission, without the factors 1/√(2π) that all share.
     *
     * @param expected by emission, its probability before this step is seen
     * @param stayed the part of that which was on the same emission in the step before
     */
    public double[] densities(int step, double[] expected, double[] stayed) {
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            nextErrors[component] = stepVariances.freshError(steps, component, step + 1);
            creeps[component] = stepVariances.creep(steps, component, step);
        }
        outlierDensities[step] = outlierDensity(step);
        double[] densities = new double[expected.length];
        for (int emission = 0; emission < expected.length; emission++) {
            boolean possible = expected[emission] > NEGLIGIBLE
                    && (steps.hasAxis() || space.emissions.get(emission).mode() != Mode.WALKING);
            if (possible) {
                densities[emission] = update(step, emission, stayed[emission] / expected[emission]);
            }
        }
        collapse(expected, densities);
        return densities;
    }

    private double update(int step, int index, double ownShare) {
        StateSpace.Emission emission = space.emissions.get(index);
        double[] motion = stepVariances.variances()[emission.mode().ordinal()];
        int frames = steps.frames()[step];
        double squaredSigmas = 0;
        double precision = 1;
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            double value = steps.values()[component][step];
            innovations[component] = 0;
            gains[component] = 0;
            if (!Double.isNaN(value)) {
                double scatter = motion[component] + emission.unevennessPx2(component) + creeps[component];
                double blur = stepVariances.blur(emission.mode(), component);
                double error = ownShare * means[component][index] + (1 - ownShare) * overallMeans[component];
                double doubt = ownShare * variances[component][index] + (1 - ownShare) * overallVariances[component];
                double inverse = 1 / (frames * scatter - 2 * blur + Math.max(-blur, doubt) + nextErrors[component]);
                innovations[component] = value - frames * emission.meanPx(component) + error;
                shared[component] = nextErrors[component] - blur;
                gains[component] = shared[component] * inverse;
                squaredSigmas += innovations[component] * innovations[component] * inverse;
                precision *= inverse;
            }
        }
        double ordinary = (1 - OUTLIER_SHARE) * Math.exp(-squaredSigmas / 2) * Math.sqrt(precision);
        double density = ordinary + outlierDensities[step];
        // An outlier says nothing of the error at its end.
        double trust = ordinary / density;
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            means[component][index] = trust * gains[component] * innovations[component];
            variances[component][index] = nextErrors[component] - trust * gains[component] * shared[component];
        }
        return density;
    }

    private void collapse(double[] expected, double[] densities) {
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            double total = 0;
            double mean = 0;
            double square = 0;
            for (int emission = 0; emission < expected.length; emission++) {
                double weight = expected[emission] * densities[emission];
                total += weight;
                mean += weight * means[component][emission];
                square += weight
                        * (variances[component][emission] + means[component][emission] * means[component][emission]);
            }
            overallMeans[component] = mean / total;
            overallVariances[component] = square / total - overallMeans[component] * overallMeans[component];
        }
    }

    private double outlierDensity(int step) {
        double squaredSigmas = 0;
        double product = 1;
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            double value = steps.values()[component][step];
            if (!Double.isNaN(value)) {
                double variance = steps.frames()[step] * stepVariances.outlierVariances()[component]
                        + steps.stepError(component, step);
                squaredSigmas += value * value / variance;
                product *= variance;
            }
        }
        return Math.max(LEAST_DENSITY, OUTLIER_SHARE * Math.exp(-squaredSigmas / 2) / Math.sqrt(product));
    }
}
