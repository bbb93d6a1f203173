package myosintracker.refined.states;

import myosintracker.common.Vectors;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.StepLikelihood;
import myosintracker.refined.model.Steps;

/** The forward-backward algorithm (Rabiner, 1989) for one track, with the likelihoods of {@link StepLikelihood}. */
final class ForwardBackward {
    /** Smaller probabilities would become subnormal numbers, which are slow. */
    private static final double NOTHING = 1e-100;

    final StateSpace space;
    final Steps steps;

    /** By point, the probability of each state given the whole track. The last has no step, and gets a forecast. */
    final double[][] posteriors;

    /** By transition of the state space, how often the track is expected to have taken it. */
    final double[] transitionCounts;

    /** By step, the probability that it walks and the next step does not. */
    final double[] runEnds;

    /** By step and emission: the probability that the step is no outlier. */
    private final double[][] ordinaryShares;

    ForwardBackward(StateSpace space, Steps steps) {
        this.space = space;
        this.steps = steps;
        int count = steps.count();
        posteriors = new double[count + 1][];
        ordinaryShares = new double[count][];
        transitionCounts = new double[space.chances.length];
        runEnds = new double[count];
        StepLikelihood filters = new StepLikelihood(space, steps);
        double[][] forecasts = new double[count + 1][];
        forecasts[0] = space.starts(count);

        for (int step = 0; step < count; step++) {
            filter(step, forecasts[step], filters);
            forecasts[step + 1] = space.advanced(posteriors[step]);
        }

        posteriors[count] = forecasts[count];
        for (int step = count - 2; step >= 0; step--) {
            smooth(step, forecasts[step + 1]);
        }
    }

    /** By state, the expected number of the steps that another follows. */
    double[] followed() {
        double[] followed = new double[space.states.length];
        for (int step = 0; step + 1 < steps.count(); step++) {
            Totals.add(posteriors[step], followed);
        }
        return followed;
    }

    /** By emission, the probability that a step is on it and is no outlier. */
    double[] ordinary(int step) {
        double[] shares = new double[ordinaryShares[step].length];
        for (int state = 0; state < space.emissionOf.length; state++) {
            shares[space.emissionOf[state]] += posteriors[step][state];
        }
        for (int emission = 0; emission < shares.length; emission++) {
            shares[emission] *= ordinaryShares[step][emission];
        }
        return shares;
    }

    /** Sets the step's probabilities given the steps so far. */
    private void filter(int step, double[] forecast, StepLikelihood filters) {
        double[] expected = new double[space.emissions.size()];
        double[] stayed = new double[expected.length];
        double[] before = step == 0 ? new double[forecast.length] : posteriors[step - 1];
        for (int state = 0; state < forecast.length; state++) {
            expected[space.emissionOf[state]] += forecast[state];
            stayed[space.emissionOf[state]] += space.staying[state] * before[state];
        }
        double[] densities = filters.densities(step, expected, stayed);
        double scale = 1 / Vectors.dot(expected, densities);
        double[] filtered = new double[forecast.length];
        for (int state = 0; state < forecast.length; state++) {
            double share = forecast[state] * densities[space.emissionOf[state]] * scale;
            filtered[state] = share > NOTHING ? share : 0;
        }
        posteriors[step] = filtered;
        for (int emission = 0; emission < densities.length; emission++) {
            densities[emission] =
                    densities[emission] > 0 ? 1 - filters.outlierDensities[step] / densities[emission] : 0;
        }
        ordinaryShares[step] = densities;
    }

    /** P(i now, j next | all) = P(i now | so far) · P(j next | i now) · P(j next | all) / P(j next | so far). */
    private void smooth(int step, double[] nextForecast) {
        double[] filtered = posteriors[step];
        double[] later = posteriors[step + 1];
        double[] updates = new double[filtered.length];
        double[] smoothed = new double[filtered.length];
        for (int state = 0; state < filtered.length; state++) {
            updates[state] = nextForecast[state] > Double.MIN_NORMAL ? later[state] / nextForecast[state] : 0;
            smoothed[state] = filtered[state] * space.staying[state] * updates[state];
        }
        double ending = 0;
        for (int k = 0; k < transitionCounts.length; k++) {
            int source = space.sources[k];
            double taken = filtered[source] * space.chances[k] * updates[space.targets[k]];
            smoothed[source] += taken;
            transitionCounts[k] += taken;
            if (k < space.runEndings) {
                ending += taken;
            }
        }
        runEnds[step] = ending;
        posteriors[step] = smoothed;
    }
}
