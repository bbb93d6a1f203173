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

    /** Of the step at hand, by emission: the share that stayed, the innovations' sum of squares, and their precision. */
    private final double[] ownShares;

    private final double[] squaredSigmas;
    private final double[] precisions;

    /** By step, the density of an outlier, which every emission's includes. */
    public final double[] outlierDensities;

    public StepLikelihood(StateSpace space, Steps steps) {
        this.space = space;
        this.steps = steps;
        stepVariances = space.model.stepVariances();
        means = new double[Steps.COMPONENTS][space.emissions.size()];
        variances = new double[Steps.COMPONENTS][space.emissions.size()];
        ownShares = new double[space.emissions.size()];
        squaredSigmas = new double[ownShares.length];
        precisions = new double[ownShares.length];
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
        int count = steps.hasAxis() ? expected.length : StateSpace.FIRST_WALKING;
        for (int emission = 0; emission < count; emission++) {
            ownShares[emission] = expected[emission] > NEGLIGIBLE ? stayed[emission] / expected[emission] : 0;
            squaredSigmas[emission] = 0;
            precisions[emission] = 1;
        }
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            innovate(step, component, count);
        }
        double outlier = outlierDensity(step);
        outlierDensities[step] = outlier;
        double[] densities = new double[expected.length];
        double[] trusts = new double[count];
        for (int emission = 0; emission < count; emission++) {
            if (expected[emission] > NEGLIGIBLE) {
                double ordinary =
                        (1 - OUTLIER_SHARE) * Math.exp(-squaredSigmas[emission] / 2) * Math.sqrt(precisions[emission]);
                densities[emission] = ordinary + outlier;
                // An outlier says nothing of the error at its end.
                trusts[emission] = ordinary / densities[emission];
            }
        }
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            collapse(step, component, expected, densities, trusts);
        }
        return densities;
    }

    /** Leaves in {@link #means} the next estimate, and in {@link #variances} what it takes from R, if the step is trusted. */
    private void innovate(int step, int component, int count) {
        double value = steps.values()[component][step];
        double[] mean = means[component];
        double[] variance = variances[component];
        if (Double.isNaN(value)) {
            Arrays.fill(mean, 0);
            Arrays.fill(variance, 0);
            return;
        }
        double frames = steps.frames()[step];
        double nextError = stepVariances.freshError(steps, component, step + 1);
        double creep = stepVariances.creep(steps, component, step);
        double overallMean = overallMeans[component];
        double overallVariance = overallVariances[component];
        double[] strides = space.means[component];
        double[] scatters = space.scatters[component];
        double[] blurs = space.blurs[component];
        for (int emission = 0; emission < count; emission++) {
            double own = ownShares[emission];
            double blur = blurs[emission];
            double error = own * mean[emission] + (1 - own) * overallMean;
            double doubt = own * variance[emission] + (1 - own) * overallVariance;
            double inverse = 1
                    / (frames * (scatters[emission] + creep) - 2 * blur + (doubt < -blur ? -blur : doubt) + nextError);
            double innovation = value - frames * strides[emission] + error;
            double gain = (nextError - blur) * inverse;
            mean[emission] = gain * innovation;
            variance[emission] = gain * (nextError - blur);
            squaredSigmas[emission] += innovation * innovation * inverse;
            precisions[emission] *= inverse;
        }
    }

    /** Finishes each emission's estimate, and mixes them. */
    private void collapse(int step, int component, double[] expected, double[] densities, double[] trusts) {
        double nextError = stepVariances.freshError(steps, component, step + 1);
        double[] mean = means[component];
        double[] variance = variances[component];
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int emission = 0; emission < trusts.length; emission++) {
            double error = trusts[emission] * mean[emission];
            double doubt = nextError - trusts[emission] * variance[emission];
            double weight = expected[emission] * densities[emission];
            mean[emission] = error;
            variance[emission] = doubt;
            total += weight;
            sum += weight * error;
            squares += weight * (doubt + error * error);
        }
        overallMeans[component] = sum / total;
        overallVariances[component] = squares / total - overallMeans[component] * overallMeans[component];
    }

    private double outlierDensity(int step) {
        double squares = 0;
        double product = 1;
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            double value = steps.values()[component][step];
            if (!Double.isNaN(value)) {
                double variance = steps.frames()[step] * stepVariances.outlierVariances()[component]
                        + steps.stepError(component, step);
                squares += value * value / variance;
                product *= variance;
            }
        }
        return Math.max(LEAST_DENSITY, OUTLIER_SHARE * Math.exp(-squares / 2) / Math.sqrt(product));
    }
}
