package myosintracker.statistics.dwell;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Maximum likelihood for counts in categories, by the method of scoring. That stalls where a parameter rests on a few
 * counts, and Newton's steps then take over. A bootstrap sample is not fitted anew: it takes one Newton step from the fit.
 */
public final class LikelihoodFit {
    private static final int MOST_STEPS = 200;
    private static final double DERIVATIVE_STEP = 1e-4;
    private static final double SMALLEST_CHANGE = 1e-7;
    /** Where scoring gains less, the dearer step of Newton is tried too. */
    private static final double STALLED_GAIN = 0.01;

    private static final double SMALLEST_GAIN = 1e-7;

    private final UnaryOperator<double[]> logProbabilities;
    private final Bootstrap.Resamples counts;
    private final RealVector best;

    /**
     * @param logProbabilities from parameters of about unit scale to the log-probability of each category
     * @param counts one sum for each category, and last the number of tracks
     */
    public LikelihoodFit(UnaryOperator<double[]> logProbabilities, Bootstrap.Resamples counts, double... start) {
        this.logProbabilities = logProbabilities;
        this.counts = counts;
        RealVector parameters = new ArrayRealVector(start);
        for (int step = 0; step < MOST_STEPS && Double.isFinite(logLikelihood(parameters)); step++) {
            RealVector observed = weights(counts.totals());
            RealVector scored = uphill(parameters, scoringSteps(parameters).operate(observed));
            RealVector next = scored;
            if (logLikelihood(scored) - logLikelihood(parameters) < STALLED_GAIN) {
                RealVector curved = uphill(parameters, newtonSteps(parameters).operate(observed));
                next = logLikelihood(curved) > logLikelihood(scored) ? curved : scored;
            }
            double gain = logLikelihood(next) - logLikelihood(parameters);
            parameters = next;
            if (gain < SMALLEST_GAIN) {
                break;
            }
        }
        best = parameters;
    }

    /** Goes as much of a step as gains likelihood, and at most a unit. */
    private RealVector uphill(RealVector from, RealVector step) {
        double before = logLikelihood(from);
        for (RealVector change = step.mapDivide(Math.max(1, step.getNorm()));
                change.getNorm() > SMALLEST_CHANGE;
                change = change.mapDivide(2)) {
            if (logLikelihood(from.add(change)) > before) {
                return from.add(change);
            }
        }
        return from;
    }

    public double[] parameters() {
        return best.toArray();
    }

    public double logLikelihood() {
        return logLikelihood(best);
    }

    /** Of a function of the parameters. */
    public Evidence evidence(ToDoubleFunction<double[]> function, String needs) {
        return Evidence.ofValues(
                counts.totals()[counts.totals().length - 1],
                function.applyAsDouble(best.toArray()),
                Arrays.stream(resampledParameters()).mapToDouble(function).toArray(),
                needs);
    }

    /** For each resample. */
    double[][] resampledParameters() {
        double[][] steps = newtonSteps(best).getData();
        double[][] resampled = new double[Bootstrap.RESAMPLES][];
        for (int sample = 0; sample < resampled.length; sample++) {
            resampled[sample] = best.toArray();
            for (int i = 0; i < steps.length; i++) {
                for (int slot = 0; slot < steps[i].length; slot++) {
                    resampled[sample][i] += steps[i][slot] * (counts.resampled()[sample][slot] - counts.totals()[slot]);
                }
            }
        }
        return resampled;
    }

    /** The function's tangent plane at the fit, for one that is slow or that a poorly known parameter would derail. */
    public ToDoubleFunction<double[]> linearised(ToDoubleFunction<double[]> function) {
        double value = function.applyAsDouble(best.toArray());
        RealVector gradient = derivatives(parameters -> new double[] {function.applyAsDouble(parameters)}, best)
                .getColumnVector(0);
        return parameters -> value + gradient.dotProduct(new ArrayRealVector(parameters).subtract(best));
    }

    /**
     * For each category, how far one more count moves the best parameters. This needs the true curvature: that of the
     * scoring steps equals it only if the model is right, and would give a poor model narrow intervals.
     */
    private RealMatrix newtonSteps(RealVector at) {
        RealVector observed = weights(counts.totals());
        RealMatrix curvature = derivatives(
                parameters -> derivatives(logProbabilities, new ArrayRealVector(parameters))
                        .operate(observed)
                        .toArray(),
                at);
        return new SingularValueDecomposition(curvature.scalarMultiply(-1))
                .getSolver()
                .solve(derivatives(logProbabilities, at));
    }

    /** Steps that always lead uphill, also far from the best parameters. */
    private RealMatrix scoringSteps(RealVector parameters) {
        RealMatrix scores = derivatives(logProbabilities, parameters);
        RealMatrix weighted = scores.transpose();
        for (int slot = 0; slot < weighted.getRowDimension(); slot++) {
            weighted.setRowVector(slot, weighted.getRowVector(slot).mapMultiply(counts.totals()[slot]));
        }
        return new SingularValueDecomposition(scores.multiply(weighted))
                .getSolver()
                .solve(scores);
    }

    private static RealMatrix derivatives(UnaryOperator<double[]> function, RealVector at) {
        double[][] rows = new double[at.getDimension()][];
        for (int i = 0; i < rows.length; i++) {
            double[] moved = at.toArray();
            moved[i] += DERIVATIVE_STEP;
            RealVector above = new ArrayRealVector(function.apply(moved));
            moved[i] -= 2 * DERIVATIVE_STEP;
            rows[i] = above.subtract(new ArrayRealVector(function.apply(moved)))
                    .mapDivide(2 * DERIVATIVE_STEP)
                    .toArray();
        }
        return new Array2DRowRealMatrix(rows);
    }

    private double logLikelihood(RealVector parameters) {
        return weights(counts.totals()).dotProduct(new ArrayRealVector(logProbabilities.apply(parameters.toArray())));
    }

    private static RealVector weights(double[] sums) {
        return new ArrayRealVector(sums, 0, sums.length - 1);
    }
}
