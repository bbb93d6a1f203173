package myosintracker.refined.states;

import static myosintracker.track.MotionState.DIFFUSIVE;
import static myosintracker.track.MotionState.PROCESSIVE;
import static myosintracker.track.MotionState.STILL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.MotionModel;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.StepLikelihood;
import myosintracker.refined.model.StepVariances;
import myosintracker.refined.model.Steps;
import myosintracker.refined.model.Switching;
import myosintracker.track.Inference;
import org.junit.jupiter.api.Test;

/**
 * The forward-backward algorithm against a sum over every path of states. Without fresh errors the steps are
 * independent given their states, so that sum is exact.
 */
class ForwardBackwardTest {
    private static final double OUTLIER_VARIANCE = 4;

    private final StepVariances spreads = Models.spreads(0, 0, 0, OUTLIER_VARIANCE);
    private final StateSpace space = Models.space(spreads, Models.GAIT);
    private final Steps steps = Models.steps(
            new double[] {0.03, 1.6, -1.1, 0.4}, new double[] {-0.02, 0.2, 0.9, 0.1}, new double[] {0.04, 0, 0.2, -0.3
            });

    private final double[][] next = new double[space.states.length][];
    private final double[][] densities = new double[steps.count()][space.states.length];
    private final double[][] visits = new double[steps.count()][space.states.length];
    private final double[][] moves = new double[space.states.length][space.states.length];
    private final double[] runEnds = new double[steps.count()];
    private double total;

    private double density(int step, IntToDoubleFunction mean, IntToDoubleFunction variance) {
        double density = 1;
        for (int component = 0; component < Steps.COMPONENTS; component++) {
            double deviation = steps.values()[component][step] - mean.applyAsDouble(component);
            density *= Math.exp(-deviation * deviation / variance.applyAsDouble(component) / 2)
                    / Math.sqrt(variance.applyAsDouble(component));
        }
        return density;
    }

    private double ordinaryDensity(int step, int state) {
        StateSpace.Emission emission = space.emissions.get(space.emissionOf[state]);
        return (1 - StepLikelihood.OUTLIER_SHARE)
                * density(
                        step,
                        emission::meanPx,
                        component -> Models.VARIANCES[emission.mode().ordinal()][component]
                                + emission.unevennessPx2(component)
                                + spreads.creep(steps, component, step));
    }

    private void sumOverPaths() {
        for (int state = 0; state < next.length; state++) {
            double[] now = new double[next.length];
            now[state] = 1;
            next[state] = space.advanced(now);
            for (int step = 0; step < steps.count(); step++) {
                densities[step][state] = ordinaryDensity(step, state)
                        + StepLikelihood.OUTLIER_SHARE * density(step, any -> 0, any -> OUTLIER_VARIANCE + 0.2);
            }
        }
        extend(new int[steps.count()], 0, space.starts(steps.count()), 1);
    }

    private void extend(int[] path, int step, double[] chances, double weight) {
        if (step == path.length) {
            count(path, weight);
            return;
        }
        for (int state = 0; state < chances.length; state++) {
            if (chances[state] > 0) {
                path[step] = state;
                extend(path, step + 1, next[state], weight * chances[state] * densities[step][state]);
            }
        }
    }

    private void count(int[] path, double weight) {
        total += weight;
        for (int step = 0; step < path.length; step++) {
            visits[step][path[step]] += weight;
            if (step > 0) {
                moves[path[step - 1]][path[step]] += weight;
                runEnds[step - 1] += walks(path[step - 1]) && !walks(path[step]) ? weight : 0;
            }
        }
    }

    private boolean walks(int state) {
        return space.states[state].mode() == Mode.WALKING;
    }

    private double[] shares(DoubleStream weights) {
        return weights.map(weight -> weight / total).toArray();
    }

    @Test
    void everyExpectationIsThatOverAllPaths() {
        sumOverPaths();
        ForwardBackward chain = new ForwardBackward(space, steps);

        for (int step = 0; step < steps.count(); step++) {
            assertThat(chain.posteriors[step]).containsExactly(shares(Arrays.stream(visits[step])), within(1e-6));
        }
        assertThat(chain.posteriors[4]).containsExactly(space.advanced(chain.posteriors[3]), within(1e-12));
        assertThat(chain.runEnds).containsExactly(shares(Arrays.stream(runEnds)), within(1e-6));
        assertThat(chain.transitionCounts)
                .containsExactly(
                        shares(IntStream.range(0, space.chances.length)
                                .mapToDouble(k -> moves[space.sources[k]][space.targets[k]])),
                        within(1e-6));
        double[] ordinary = shares(IntStream.range(0, next.length)
                .mapToDouble(state -> visits[2][state] * ordinaryDensity(2, state) / densities[2][state]));
        double[] byCourse = new double[space.emissions.size()];
        IntStream.range(0, next.length).forEach(state -> byCourse[space.emissionOf[state]] += ordinary[state]);
        assertThat(chain.ordinary(2)).containsExactly(byCourse, within(1e-6));
        assertThat(new Posterior(chain).misfit(2))
                .isCloseTo(1 - Arrays.stream(ordinary).sum(), within(1e-6));
    }

    /** If filaments all but never switch, each track class's filter is exact, and Bayes' rule compares two likelihoods. */
    @Test
    void eachCourseKeepsItsOwnEstimateOfTheError() {
        Steps steps = Models.steps(new double[] {0.5, -0.6, 0.2, 0.3}, new double[4], new double[4]);
        Switching usual = Models.switching(1);
        Arrays.fill(usual.trackClasses(), new double[] {0.6, 0.4, 0});
        StepVariances noisy = Models.spreads(1, 0, 0, Models.NO_OUTLIERS);
        StateSpace fixed = new StateSpace(new MotionModel(noisy, usual, null));
        double[] odds = {0.4, 0.6};
        for (int emission = 0; emission < odds.length; emission++) {
            StepLikelihood filters = new StepLikelihood(fixed, steps);
            double[] sure = new double[fixed.emissions.size()];
            sure[emission] = 1;
            for (int step = 0; step < steps.count(); step++) {
                odds[emission] *= filters.densities(step, sure, step == 0 ? new double[sure.length] : sure)[emission];
            }
        }

        assertThat(new ForwardBackward(fixed, steps).posteriors[3][Models.state(fixed, 'N', 0)])
                .isCloseTo(odds[0] / (odds[0] + odds[1]), withinPercentage(0.1));
    }

    @Test
    void noRestIsSoLongThatItRulesOutARun() {
        double[] stepsPx = new double[1010];
        Arrays.fill(stepsPx, 1000, 1010, 1.5);

        assertThat(new Posterior(new ForwardBackward(space, Models.along(stepsPx))).probability(PROCESSIVE, 1005))
                .isGreaterThan(0.99);
    }

    @Test
    void aRoundObjectNeverWalks() {
        Inference inference = new Posterior(new ForwardBackward(space, Models.round(Models.along(1.5, 1.5, 1.5))));

        for (int point = 0; point <= 3; point++) {
            assertThat(inference.probability(PROCESSIVE, point)).isZero();
            assertThat(inference.probability(DIFFUSIVE, point) + inference.probability(STILL, point))
                    .isCloseTo(1, within(1e-6));
            assertThat(inference.misfit(point)).isBetween(0.0, 0.5);
        }
    }
}
