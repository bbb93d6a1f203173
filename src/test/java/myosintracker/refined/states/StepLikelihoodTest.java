package myosintracker.refined.states;

import static myosintracker.refined.model.Steps.ALONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import myosintracker.refined.model.Gait;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.StepLikelihood;
import myosintracker.refined.model.StepVariances;
import myosintracker.refined.model.Steps;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The filters against Gaussian densities written out in full. Like theirs, these lack the factors 1/√(2π). */
class StepLikelihoodTest {
    private static final double ORDINARY = 1 - StepLikelihood.OUTLIER_SHARE;
    private static final int STILL_COURSE = Mode.STILL.ordinal();
    private static final int DIFFUSING_COURSE = Mode.DIFFUSING.ordinal();

    private static double gaussian(double deviation, double variance) {
        return Math.exp(-deviation * deviation / variance / 2) / Math.sqrt(variance);
    }

    private static double[] only(StateSpace space, int emission) {
        double[] chances = new double[space.emissions.size()];
        chances[emission] = 1;
        return chances;
    }

    /** Only the steps along the axis are known, and their points state the variances 0.1, 0.2 and 0.4. */
    private static Steps twoSteps(double firstPx, double secondPx) {
        double[] unknown = {Double.NaN, Double.NaN};
        Steps steps = Models.steps(new double[] {firstPx, secondPx}, unknown, unknown);
        steps.errors()[ALONG] = new double[] {0.1, 0.2, 0.4};
        return steps;
    }

    /** The steps' covariance is tridiagonal: neighbours share the error of one point, with opposite signs. */
    private static double exactDensity(
            StepVariances spreads, StateSpace.Emission emission, Steps steps, int component) {
        int count = steps.count();
        double[] means = new double[count];
        double[][] covariances = new double[count][count];
        for (int step = 0; step < count; step++) {
            double motion = Models.VARIANCES[emission.mode().ordinal()][component]
                    + emission.unevennessPx2(component)
                    + spreads.creep(steps, component, step);
            double fresh = spreads.freshError(steps, component, step);
            means[step] = steps.frames()[step] * emission.meanPx(component);
            covariances[step][step] =
                    steps.frames()[step] * motion + fresh + spreads.freshError(steps, component, step + 1);
            if (step > 0) {
                covariances[step][step - 1] = -fresh;
                covariances[step - 1][step] = -fresh;
            }
        }
        return new MultivariateNormalDistribution(means, covariances).density(steps.values()[component])
                * Math.pow(2 * Math.PI, count / 2.0);
    }

    @ParameterizedTest
    @ValueSource(chars = {'S', 'D', 'L', 'F', 'B'})
    void onOneCourseTheFilterGivesTheExactLikelihood(char letter) {
        StepVariances spreads = Models.spreads(0.6, 0.03, 0.2, Models.NO_OUTLIERS);
        StateSpace space = Models.space(spreads, new Gait(0, 0.2, 0.25, 0));
        int emission = space.emissionOf[Models.state(space, letter, 0)];
        Steps steps =
                Models.steps(new double[] {0.9, -0.4, 1.3, 0.2}, new double[] {-0.3, 0.5, 0.1, -0.6}, new double[] {
                    0.1, -0.2, 0.3, 0.05
                });
        steps.errors()[ALONG] = new double[] {0.3, 0.1, 0.5, 0.2, 0.4};
        steps.frames()[2] = 3;
        StepLikelihood filters = new StepLikelihood(space, steps);

        double filtered = 1;
        for (int step = 0; step < steps.count(); step++) {
            double[] stayed = step == 0 ? new double[space.emissions.size()] : only(space, emission);
            filtered *= filters.densities(step, only(space, emission), stayed)[emission] / ORDINARY;
        }

        double exact = 1;
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            exact *= exactDensity(spreads, space.emissions.get(emission), steps, component);
        }
        assertThat(filtered).isCloseTo(exact, withinPercentage(1e-7));
    }

    /** Given a step d of variance F, the error at its end has the mean R d / F and the variance R − R² / F. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 1})
    void aCourseThatIsEnteredTakesOverTheErrorOfAllCourses(double stayedShare) {
        StepVariances spreads = Models.spreads(1, 0, 0, Models.NO_OUTLIERS);
        Steps steps = twoSteps(0.8, -0.5);
        double[] totals = {0.3 + spreads.creep(steps, ALONG, 0), 0.8 + spreads.creep(steps, ALONG, 0)};
        double still = 0.4 * gaussian(0.8, totals[0]);
        still /= still + 0.6 * gaussian(0.8, totals[1]);
        double[] means = {0.2 * 0.8 / totals[0], 0.2 * 0.8 / totals[1]};
        double[] variances = {0.2 - 0.04 / totals[0], 0.2 - 0.04 / totals[1]};
        double mixedMean = still * means[0] + (1 - still) * means[1];
        double mixedVariance = still * variances[0]
                + (1 - still) * variances[1]
                + still * (1 - still) * Math.pow(means[0] - means[1], 2);
        double mean = stayedShare * means[1] + (1 - stayedShare) * mixedMean;
        double variance = stayedShare * variances[1] + (1 - stayedShare) * mixedVariance;

        StepLikelihood filters = new StepLikelihood(Models.space(spreads, null), steps);
        filters.densities(0, new double[] {0.4, 0.6, 0}, new double[3]);
        double[] densities = filters.densities(1, new double[] {0.2, 0.8, 0}, new double[] {0, 0.8 * stayedShare, 0});

        assertThat(densities[DIFFUSING_COURSE] / ORDINARY)
                .isCloseTo(gaussian(-0.5 + mean, 0.5 + spreads.creep(steps, ALONG, 1) + variance + 0.4), within(1e-12));
    }

    @Test
    void anOutlierHasAWideGaussianAndSaysNothingOfTheNextStep() {
        StepVariances spreads = Models.spreads(1, 0, 0, 50);
        StateSpace space = Models.space(spreads, null);
        Steps steps = twoSteps(12, 0.5);
        steps.frames()[0] = 2;
        StepLikelihood filters = new StepLikelihood(space, steps);
        double[] still = only(space, STILL_COURSE);

        assertThat(filters.densities(0, still, new double[3])[STILL_COURSE])
                .isCloseTo(StepLikelihood.OUTLIER_SHARE * gaussian(12, 100.3), withinPercentage(1e-7));
        assertThat(filters.densities(1, still, still)[STILL_COURSE])
                .isCloseTo(
                        ORDINARY * gaussian(0.5, 0.6 + spreads.creep(steps, ALONG, 1))
                                + StepLikelihood.OUTLIER_SHARE * gaussian(0.5, 50.6),
                        withinPercentage(1e-7));
    }
}
