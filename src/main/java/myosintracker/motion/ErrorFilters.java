package myosintracker.motion;

import java.util.Arrays;

/**
 * The likelihood of each step under each course. A point's error enters two steps with opposite signs, so each course
 * carries a Kalman estimate of the current error; without it, noise would pass for short runs and short runs for noise.
 *
 * <p>A step is d = m + ξ + e′ − e, with the course's mean m, motion ξ of variance q, and the errors e and e′ at its
 * ends. Given an estimate ê of variance P, and R for e′, the innovation d − m + ê has the variance F = q + P + R. The
 * next estimate is R / F times the innovation, with the variance R − R² / F. Between steps the courses' estimates are
 * mixed, as in an interacting multiple model filter.
 */
final class ErrorFilters {
    static final double OUTLIER_SHARE = 0.005;

    /** A wild step must leave some likelihood to divide by. */
    private static final double LEAST_DENSITY = 1e-100;

    /** A course this improbable is dropped, long before its numbers underflow. It can be entered again. */
    private static final double NEGLIGIBLE = 1e-40;

    private final StateSpace space;
    private final Steps steps;
    private final Spreads spreads;

    /** By component, then by course. */
    private final double[][] means;

    private final double[][] variances;

    /** By component: over all courses. */
    private final double[] overallMeans = new double[Steps.COMPONENTS];

    private final double[] overallVariances = new double[Steps.COMPONENTS];
    private final double[] nextErrors = new double[Steps.COMPONENTS];
    private final double[] creeps = new double[Steps.COMPONENTS];
    private final double[] innovations = new double[Steps.COMPONENTS];
    private final double[] gains = new double[Steps.COMPONENTS];

    /** By step, the density of an outlier, which every course's includes. */
    final double[] outlierDensities;

    ErrorFilters(StateSpace space, Steps steps) {
        this.space = space;
        this.steps = steps;
        spreads = space.model.spreads();
        means = new double[Steps.COMPONENTS][space.courses.size()];
        variances = new double[Steps.COMPONENTS][space.courses.size()];
        outlierDensities = new double[steps.count()];
        Arrays.setAll(overallVariances, component -> spreads.freshError(steps, component, 0));
    }

    /**
     * Takes the next step, and returns its density under each course, without the factors 1/√(2π) that all share.
     *
     * @param expected by course, its probability before this step is seen
     * @param stayed the part of that which was on the same course in the step before
     */
    double[] densities(int step, double[] expected, double[] stayed) {
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            nextErrors[component] = spreads.freshError(steps, component, step + 1);
            creeps[component] = spreads.creep(steps, component, step);
        }
        outlierDensities[step] = outlierDensity(step);
        double[] densities = new double[expected.length];
        for (int course = 0; course < expected.length; course++) {
            boolean possible = expected[course] > NEGLIGIBLE
                    && (steps.hasAxis() || space.courses.get(course).mode() != Mode.WALKING);
            if (possible) {
                densities[course] = update(step, course, stayed[course] / expected[course]);
            }
        }
        collapse(expected, densities);
        return densities;
    }

    private double update(int step, int index, double ownShare) {
        StateSpace.Course course = space.courses.get(index);
        double[] motion = spreads.variances()[course.mode().ordinal()];
        int frames = steps.frames()[step];
        double squaredSigmas = 0;
        double precision = 1;
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            double value = steps.values()[component][step];
            innovations[component] = 0;
            gains[component] = 0;
            if (!Double.isNaN(value)) {
                double scatter = motion[component] + course.unevennessPx2(component) + creeps[component];
                double error = ownShare * means[component][index] + (1 - ownShare) * overallMeans[component];
                double doubt = ownShare * variances[component][index] + (1 - ownShare) * overallVariances[component];
                double inverse = 1 / (frames * scatter + doubt + nextErrors[component]);
                innovations[component] = value - frames * course.meanPx(component) + error;
                gains[component] = nextErrors[component] * inverse;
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
            variances[component][index] = nextErrors[component] * (1 - trust * gains[component]);
        }
        return density;
    }

    private void collapse(double[] expected, double[] densities) {
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            double total = 0;
            double mean = 0;
            double square = 0;
            for (int course = 0; course < expected.length; course++) {
                double weight = expected[course] * densities[course];
                total += weight;
                mean += weight * means[component][course];
                square += weight * (variances[component][course] + means[component][course] * means[component][course]);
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
                double variance =
                        steps.frames()[step] * spreads.outlierVariances()[component] + steps.stepError(component, step);
                squaredSigmas += value * value / variance;
                product *= variance;
            }
        }
        return Math.max(LEAST_DENSITY, OUTLIER_SHARE * Math.exp(-squaredSigmas / 2) / Math.sqrt(product));
    }
}
