package myosintracker.validation.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myosintracker.common.Workers;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.Rate;

/**
 * How far one figure is off on the planted filaments.
 *
 * @param inMovie the figure of the movie itself, uncorrected
 * @param planted the truth
 * @param measured from the tracks that are owed to planted filaments, by the method's own estimator
 * @param bias measured / planted − 1
 */
public record Bias(Headline headline, Estimate inMovie, double planted, double measured, Estimate bias) {
    /** The filaments are dealt into this many groups, and each is left out in turn, from estimate and truth alike. */
    private static final int GROUPS = 16;

    /** One for each of the movie's figures, in their order. */
    public static List<Bias> of(
            Map<Headline, Estimate> inMovie,
            List<Outcome> outcomes,
            int rounds,
            Tracker tracker,
            FieldOfView field,
            int threads) {
        TrueFigures truth = new TrueFigures(field, tracker.minFrames());
        List<List<Outcome>> groups = IntStream.range(0, GROUPS)
                .mapToObj(group -> IntStream.range(0, outcomes.size())
                        .filter(index -> index % GROUPS == group)
                        .mapToObj(outcomes::get)
                        .toList())
                .toList();
        List<Statistics> byGroup = Workers.map(
                GROUPS, threads, 0, () -> group -> tracker.statistics(Outcome.tracksOf(groups.get(group)), 1));
        Statistics all = tracker.statistics(Outcome.tracksOf(outcomes), threads);
        Statistics faultless = tracker.dwellStatistics(truth.faultless(outcomes), threads);
        List<Bias> biases = new ArrayList<>();
        inMovie.forEach((headline, own) -> {
            Estimate measured = all.estimate(headline);
            if (headline.restsOnDwellTimes()) {
                double planted = faultless.estimate(headline).value();
                Bias bias = of(headline, own, planted, measured, () -> unpaired(measured, planted));
                // Each round lands its filaments in the same field and time.
                int pooled = headline == Headline.LANDING_RATE ? rounds : 1;
                biases.add(new Bias(headline, own, planted / pooled, bias.measured / pooled, bias.bias));
            } else {
                List<Rate> sums = groups.stream()
                        .map(group -> truth.sums(headline, group))
                        .toList();
                double planted = sums.stream().reduce(Rate.NONE, Rate::plus).value();
                List<Evidence> evidence =
                        byGroup.stream().map(group -> group.evidence(headline)).toList();
                biases.add(of(headline, own, planted, measured, () -> paired(measured, planted, evidence, sums)));
            }
        });
        return List.copyOf(biases);
    }

    private static Bias of(
            Headline headline, Estimate own, double planted, Estimate measured, Supplier<Estimate> bias) {
        boolean hasTruth = planted > 0 && Double.isFinite(planted);
        return new Bias(
                headline,
                own,
                planted,
                measured.value(),
                !measured.isDefined()
                        ? measured
                        : hasTruth
                                ? bias.get()
                                : Intervals.undefined(measured.tracks(), "the planted filaments do not show it"));
    }

    /** Takes the truth as fixed, and so is wider than it need be. */
    private static Estimate unpaired(Estimate measured, double planted) {
        return new Estimate(
                measured.value() / planted - 1,
                measured.standardError() / planted,
                Math.max(-1, measured.low() / planted - 1),
                measured.high() / planted - 1,
                measured.tracks(),
                "");
    }

    private static Estimate paired(Estimate measured, double planted, List<Evidence> evidence, List<Rate> truths) {
        double[] leftOut = new double[GROUPS];
        Arrays.setAll(
                leftOut,
                group -> without(group, evidence, Evidence::plus).estimate().value()
                        / without(group, truths, Rate::plus).value());
        if (measured.value() == 0 || !Arrays.stream(leftOut).allMatch(Double::isFinite)) {
            return unpaired(measured, planted);
        }
        Estimate bias = Intervals.jackknife(measured.value() / planted - 1, leftOut, measured.tracks());
        return new Estimate(
                bias.value(), bias.standardError(), Math.max(-1, bias.low()), bias.high(), bias.tracks(), "");
    }

    private static <T> T without(int group, List<T> parts, BinaryOperator<T> sum) {
        return IntStream.range(0, parts.size())
                .filter(other -> other != group)
                .mapToObj(parts::get)
                .reduce(sum)
                .orElseThrow();
    }
}
