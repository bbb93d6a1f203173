package myosintracker.statistics.dwell;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import org.jspecify.annotations.Nullable;

/** One and two exponentials fitted to censored dwell times, the choice between them by BIC, and the lifetimes they give. */
public final class ExponentialFit {
    private static final int FEWEST_ENDINGS = 30;
    /** With less gain of log-likelihood over one exponential, the three parameters of two are not determined. */
    private static final double LEAST_GAIN = 3;
    /** Where less of a component is seen, its number of landings is more a guess than a measurement. */
    private static final double LEAST_SEEN_SHARE = 0.1;
    /** A fit whose resamples differ by more than this factor in what the landings are has not found them. */
    private static final double WIDEST_RATIO = 5;
    /** A lifetime this many times the longest that was watched cannot be told from staying for good. */
    private static final double MOST_OVER_WATCHED = 3;

    private static final String NEEDS = "an end that was seen";

    static final String BLEACHED = "bleaching explains nearly all the endings of the longest tracks";

    private final DwellLikelihood model;
    private final Bootstrap.Resamples counts;
    private final double bleachRate;
    private final double frameS;
    private final int endings;
    private final @Nullable Fitted one;
    private final @Nullable Fitted two;

    /** A fit, and that of each resample. */
    private record Fitted(double[] parameters, double logLikelihood, Lifetimes best, List<Lifetimes> resampled) {
        static Fitted of(LikelihoodFit fit, int minFrames, double bleachRate) {
            double[] parameters = fit.parameters();
            int slow = parameters.length == 1 || parameters[0] > parameters[1] ? 0 : 1;
            return new Fitted(
                    parameters,
                    fit.logLikelihood(),
                    Lifetimes.of(parameters, slow, minFrames, bleachRate),
                    Arrays.stream(fit.resampledParameters())
                            .map(moved -> Lifetimes.of(moved, slow, minFrames, bleachRate))
                            .toList());
        }

        boolean determines(ToDoubleFunction<Lifetimes> figure) {
            return agree(resampled.stream().mapToDouble(figure).toArray());
        }
    }

    /** Whether the resamples of a positive figure have found it. */
    static boolean agree(double[] resampled) {
        double[] values = Arrays.stream(resampled)
                .map(value -> value > 0 ? Math.min(value, Double.MAX_VALUE) : Double.MAX_VALUE)
                .toArray();
        double high = Samples.quantile(values, Evidence.HIGH_QUANTILE);
        return high < Double.MAX_VALUE && high < WIDEST_RATIO * Samples.quantile(values, Evidence.LOW_QUANTILE);
    }

    ExponentialFit(
            List<Survival.Observation> kinds,
            Bootstrap.Resamples counts,
            int minFrames,
            double frameS,
            double bleachRate) {
        this.frameS = frameS;
        this.counts = counts;
        this.bleachRate = bleachRate;
        model = new DwellLikelihood(kinds, counts.totals(), minFrames);
        endings = (int) counts.totals()[kinds.size()];
        double logTime = DwellLikelihood.logTime(model.meanSurvivedFrames());
        boolean enough = endings >= FEWEST_ENDINGS && Double.isFinite(logTime);
        one = enough ? bestFrom(List.of(new double[] {logTime}), model, counts, bleachRate) : null;
        two = enough ? bestFrom(model.startsForTwo(), model, counts, bleachRate) : null;
    }

    private static Fitted bestFrom(
            List<double[]> starts, DwellLikelihood model, Bootstrap.Resamples counts, double bleachRate) {
        return Fitted.of(
                starts.stream()
                        .map(start -> new LikelihoodFit(model::logProbabilities, counts, start))
                        .max(Comparator.comparingDouble(LikelihoodFit::logLikelihood))
                        .orElseThrow(),
                model.minFrames(),
                bleachRate);
    }

    /**
     * The lifetimes by which a resample's cut events go on. To miss a second exponential would cost more than to fit one
     * needlessly, so it needs less evidence here than BIC asks for. One exponential needs no search, and no least number.
     */
    Lifetimes tail(int sample) {
        Fitted mixture = distinctTwo();
        if (mixture != null) {
            return sample == Bootstrap.Resamples.WHOLE ? mixture.best : mixture.resampled.get(sample);
        }
        double survived = new DwellLikelihood(model.kinds(), counts.at(sample), model.minFrames()).meanSurvivedFrames();
        return Lifetimes.of(new double[] {DwellLikelihood.logTime(survived)}, 0, model.minFrames(), bleachRate);
    }

    /** BIC of one exponential less that of two: positive where two fit better. NaN with too few endings to tell. */
    public double bicAdvantageOfTwo() {
        return 2 * gainOfTwo() - 2 * Math.log(endings);
    }

    public int preferredComponents() {
        return bicAdvantageOfTwo() > 0 ? 2 : 1;
    }

    /**
     * One number for all parts of the movie, so that no change of model looks like one of the sample. One lifetime that
     * changes with time makes the whole a mixture, but not the parts.
     */
    public int componentsOfParts(List<ExponentialFit> parts) {
        return Samples.median(parts, ExponentialFit::gainOfTwo) < LEAST_GAIN / 2 ? 1 : preferredComponents();
    }

    /** The fitted share of events that last longer than a time; NaN where that model is undefined. */
    public double surviving(int components, double timeS) {
        Fitted fit = with(components);
        Survival.Observation outlasting = new Survival.Observation((int) Math.round(timeS / frameS), false, true);
        return fit == null
                ? Double.NaN
                : Math.exp(model.logProbabilities(fit.parameters, List.of(outlasting))[0]
                        + bleachRate * (outlasting.frames() + 1 - model.minFrames()));
    }

    /** Of both fits, by the name of the quantity. The long share is that of events, not of landings. */
    public Map<String, Estimate> estimates() {
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        estimates.put("one_exponential_time_s", evidence(one, this::shortS).estimate());
        estimates.put(
                "two_exponential_short_time_s",
                evidence(distinctTwo(), this::shortS).estimate());
        estimates.put(
                "two_exponential_long_time_s",
                evidence(distinctTwo(), this::longS).estimate());
        estimates.put(
                "two_exponential_long_share",
                evidence(distinctTwo(), Lifetimes::longShareOfEvents).estimate());
        return estimates;
    }

    /** The figures of the preferred fit that do not depend on the frame rate. */
    public Map<Headline, Evidence> lifetimes() {
        Fitted mixture = preferredComponents() == 2 ? two : null;
        return Map.of(
                Headline.MEAN_LIFETIME,
                meanLifetimeS(preferredComponents()),
                Headline.SHORT_LIFETIME,
                evidence(mixture, this::shortS),
                Headline.LONG_LIFETIME,
                ifFinite(mixture, evidence(mixture, this::longS)),
                Headline.LONG_SHARE_OF_LANDINGS,
                ofLandings(mixture, Lifetimes::longShareOfLandings));
    }

    public Evidence meanLifetimeS(int components) {
        return ifFinite(with(components), ofLandings(with(components), lifetimes -> lifetimes.meanFrames() * frameS));
    }

    /** How many filaments land for each one that is seen long enough to count. */
    public Evidence landingsPerEvent(int components) {
        return ofLandings(with(components), Lifetimes::landingsPerEvent);
    }

    private @Nullable Fitted with(int components) {
        return components == 1 ? one : distinctTwo();
    }

    private double shortS(Lifetimes lifetimes) {
        return lifetimes.bound(lifetimes.shortFrames()) * frameS;
    }

    private double longS(Lifetimes lifetimes) {
        return lifetimes.bound(lifetimes.longFrames()) * frameS;
    }

    private double gainOfTwo() {
        return one == null || two == null ? Double.NaN : two.logLikelihood - one.logLikelihood;
    }

    private @Nullable Fitted distinctTwo() {
        return gainOfTwo() > LEAST_GAIN ? two : null;
    }

    /** For a figure that counts the landings that were too brief to be seen. */
    private Evidence ofLandings(@Nullable Fitted fit, ToDoubleFunction<Lifetimes> figure) {
        if (fit != null && fit.best.seenShare(fit.best.shortFrames()) < LEAST_SEEN_SHARE) {
            return Evidence.none(
                    endings,
                    "a lifetime of " + Numbers.rounded(shortS(fit.best), 2)
                            + " s is too brief to count its landings at this frame rate",
                    NEEDS);
        }
        if (fit != null
                && !isBleached(fit, Lifetimes::meanFrames)
                && !(fit.determines(Lifetimes::meanFrames) && fit.determines(Lifetimes::landingsPerEvent))) {
            return Evidence.none(endings, "the " + endings + " tracks with " + NEEDS + " do not determine it", NEEDS);
        }
        return evidence(fit, figure);
    }

    private Evidence ifFinite(@Nullable Fitted fit, Evidence evidence) {
        List<Survival.Observation> kinds = model.kinds();
        return fit != null
                        && fit.best.longFrames()
                                > MOST_OVER_WATCHED
                                        * kinds.get(kinds.size() - 1).frames()
                ? Evidence.none(endings, "some filaments stay far longer than the movie shows", NEEDS)
                : evidence;
    }

    private boolean isBleached(Fitted fit, ToDoubleFunction<Lifetimes> figure) {
        return bleachRate > 0 && !fit.determines(figure);
    }

    private Evidence evidence(@Nullable Fitted fit, ToDoubleFunction<Lifetimes> figure) {
        if (fit != null && isBleached(fit, figure)) {
            return Evidence.none(endings, BLEACHED, NEEDS);
        }
        if (fit != null) {
            return Evidence.ofValues(
                    endings,
                    figure.applyAsDouble(fit.best),
                    fit.resampled.stream().mapToDouble(figure).toArray(),
                    NEEDS);
        }
        return Evidence.none(
                endings,
                one == null
                        ? "needs " + FEWEST_ENDINGS + " tracks of different lengths with " + NEEDS + ", found "
                                + endings
                        : "a second exponential does not improve the fit",
                NEEDS);
    }
}
