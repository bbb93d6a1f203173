package myosintracker.statistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One and two exponentials fitted to censored dwell times, and the choice between them by BIC. The parameters are the
 * logarithm of a time in frames; for two, also that of the second, and the log-odds of the second.
 */
public final class ExponentialFit {
    private static final int FEWEST_ENDINGS = 30;
    private static final String NEEDS = "an end that was seen";

    private final int minFrames;
    private final double frameS;
    private final int endings;
    private final @Nullable LikelihoodFit one;
    private final @Nullable LikelihoodFit two;

    ExponentialFit(List<Survival.Observation> kinds, Bootstrap.Sums counts, int minFrames, double frameS) {
        this.minFrames = minFrames;
        this.frameS = frameS;
        endings = (int) counts.totals()[kinds.size()];
        double watchedFrames = 0;
        for (int slot = 0; slot < kinds.size(); slot++) {
            watchedFrames += counts.totals()[slot] * (kinds.get(slot).frames() - minFrames + 1);
        }
        double logFrames = Math.log(-1 / Math.log1p(-endings / watchedFrames));
        UnaryOperator<double[]> model = parameters -> kinds.stream()
                .mapToDouble(kind -> logProbability(parameters, kind))
                .toArray();
        boolean enough = endings >= FEWEST_ENDINGS && Double.isFinite(logFrames);
        one = enough ? new LikelihoodFit(model, counts, logFrames) : null;
        two = enough ? new LikelihoodFit(model, counts, logFrames - 1, logFrames + 1, -1) : null;
    }

    /** BIC of one exponential less that of two: positive where two fit better. NaN with too few endings to tell. */
    public double bicAdvantageOfTwo() {
        return 2 * gainOfTwo() - 2 * Math.log(endings);
    }

    public int preferredComponents() {
        return bicAdvantageOfTwo() > 0 ? 2 : 1;
    }

    /** The fitted share of events that last longer than a time; NaN where that model is undefined. */
    public double surviving(int components, double timeS) {
        LikelihoodFit fit = components == 1 ? one : distinctTwo();
        return fit == null
                ? Double.NaN
                : Math.exp(logProbability(
                        fit.parameters(), new Survival.Observation((int) Math.round(timeS / frameS), false, true)));
    }

    /** By the name of the quantity. The long share is that among events of at least the shortest included length. */
    public Map<String, Estimate> estimates() {
        int slow = two != null && two.parameters()[0] > two.parameters()[1] ? 0 : 1;
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        estimates.put("one_exponential_time_s", estimate(one, parameters -> Math.exp(parameters[0]) * frameS));
        estimates.put(
                "two_exponential_short_time_s",
                estimate(distinctTwo(), parameters -> Math.exp(parameters[1 - slow]) * frameS));
        estimates.put(
                "two_exponential_long_time_s",
                estimate(distinctTwo(), parameters -> Math.exp(parameters[slow]) * frameS));
        estimates.put("two_exponential_long_share", estimate(distinctTwo(), parameters -> share(parameters, slow)));
        return estimates;
    }

    private double gainOfTwo() {
        return one == null || two == null ? Double.NaN : two.logLikelihood() - one.logLikelihood();
    }

    /** With less gain than this the three parameters are not determined. */
    private @Nullable LikelihoodFit distinctTwo() {
        return gainOfTwo() > 3 ? two : null;
    }

    private Estimate estimate(@Nullable LikelihoodFit fit, ToDoubleFunction<double[]> function) {
        if (fit != null) {
            return fit.estimate(function, NEEDS);
        }
        return Estimate.undefined(
                endings,
                one == null
                        ? "needs " + FEWEST_ENDINGS + " tracks of different lengths with " + NEEDS + ", found "
                                + endings
                        : "a second exponential does not improve the fit");
    }

    /** Among the filaments bound at one moment, each kind is present in proportion to its mean time. */
    private double logProbability(double[] parameters, Survival.Observation seen) {
        int components = parameters.length == 1 ? 1 : 2;
        double slowest = Math.exp(-Math.max(parameters[0], parameters[components - 1]));
        int framesSurvived = seen.frames() - minFrames + (seen.ended() ? 0 : 1);
        double probability = 0;
        double weights = 0;
        for (int k = 0; k < components; k++) {
            double rate = Math.exp(-parameters[k]);
            double leaving = -Math.expm1(-rate);
            double weight = (components == 1 ? 1 : share(parameters, k)) / (seen.fromStart() ? 1 : leaving);
            probability += weight * Math.exp((slowest - rate) * framesSurvived) * (seen.ended() ? leaving : 1);
            weights += weight;
        }
        return Math.log(probability / weights) - slowest * framesSurvived;
    }

    private static double share(double[] parameters, int component) {
        return 1 / (1 + Math.exp(component == 1 ? -parameters[2] : parameters[2]));
    }
}
