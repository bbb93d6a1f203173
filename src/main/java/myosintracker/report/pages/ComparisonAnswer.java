package myosintracker.report.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.checks.Warning;
import myosintracker.common.Numbers;
import myosintracker.compare.Covariate;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Comparison.Condition;
import myosintracker.pipeline.Difference;
import myosintracker.report.Page.Card;
import myosintracker.results.ComparisonText;
import myosintracker.results.KeyFigures;
import myosintracker.statistics.Headline;

/** What a comparison says of each key figure, in a card: its trend along a series, or else how the conditions differ. */
final class ComparisonAnswer {
    private static final int MOST_LINES = 3;
    private static final int DIGITS = 3;
    private static final double LEVEL = 0.05;

    private final Comparison comparison;
    private final ConditionStyle style;
    private final Optional<Covariate> series;

    /** @param leading the column along which the conditions are plotted */
    ComparisonAnswer(Comparison comparison, ConditionStyle style, Optional<Covariate> leading) {
        this.comparison = comparison;
        this.style = style;
        series = switch (comparison.conditions().size()) {
            case 1 -> comparison.covariates().stream().findFirst();
            case 2 -> Optional.empty();
            default ->
                leading.filter(covariate ->
                        covariate.levels().length == comparison.conditions().size());
        };
    }

    List<Card> cards() {
        return KeyFigures.ALL.stream().map(this::card).toList();
    }

    /** How to read the cards. */
    String legend() {
        if (series.isPresent()) {
            return "Each is the trend with "
                    + ComparisonText.oneLine(series.get().label())
                    + ". The movie is the unit, and brackets hold 95% intervals.";
        }
        boolean relative = !comparison.differences().isEmpty() && !ComparisonText.hasSingleMovies(comparison);
        String mixed = comparison.covariates().stream()
                .filter(covariate -> !comparison.isFactor(covariate))
                .map(covariate -> ", and mixes all values of " + covariate.label())
                .collect(Collectors.joining());
        return ComparisonText.oneLine(
                        relative
                                ? "Each is relative to "
                                        + comparison.reference().name() + mixed + ". "
                                : "")
                + ComparisonText.verdict(comparison);
    }

    /** The key figure with the least p, or else the first that any movie has. */
    Headline clearest() {
        return KeyFigures.ALL.stream()
                .min(Comparator.comparingDouble(this::leastP).thenComparing(headline -> !comparison.has(headline)))
                .orElseThrow();
    }

    private double leastP(Headline headline) {
        return series.map(covariate ->
                        comparison.trend(headline.key(), covariate.name()).pValue())
                .orElseGet(() -> tested(headline).stream()
                        .mapToDouble(Difference::adjustedPValue)
                        .min()
                        .orElse(Double.NaN));
    }

    private Card card(Headline headline) {
        if (!comparison.has(headline)) {
            return new Card(headline.label(), "undefined", "in every movie");
        }
        List<Difference> tested = tested(headline);
        return series.map(covariate -> comparison.trend(headline.key(), covariate.name()))
                .filter(trend -> trend.dependence().isPossible())
                .map(trend -> new Card(
                        headline.label(),
                        ComparisonText.changePerStep(trend),
                        lines(Stream.of(
                                "per " + trend.step() + ", " + ComparisonText.stated("p", trend.pValue()),
                                trend.note())),
                        trend.warnings()))
                .orElseGet(() ->
                        tested.isEmpty() || series.isPresent() ? untested(headline) : contrasted(headline, tested));
    }

    private Card contrasted(Headline headline, List<Difference> tested) {
        List<Warning> doubts =
                tested.stream().flatMap(each -> each.warnings().stream()).toList();
        Difference first = tested.get(0);
        if (comparison.conditions().size() == 2) {
            return new Card(
                    headline.label(),
                    ComparisonText.change(first),
                    lines(Stream.of(
                            ComparisonText.stated("p", first.pValue()),
                            centre(comparison.reference(), headline) + " → " + centre(first.condition(), headline) + " "
                                    + headline.unit(),
                            first.note())),
                    doubts);
        }
        long differing =
                tested.stream().filter(each -> each.adjustedPValue() < LEVEL).count();
        return new Card(
                headline.label(),
                differing + " of " + tested.size() + " with adjusted p < " + LEVEL,
                shortened(tested.stream()
                        .sorted(Comparator.comparingDouble(Difference::pValue))
                        .map(each -> style.legendName(each.condition().name()) + ": " + ComparisonText.change(each))
                        .toList()),
                doubts);
    }

    private Card untested(Headline headline) {
        List<Condition> conditions = comparison.conditions();
        List<Warning> doubts = conditions.stream()
                .flatMap(condition -> comparison.doubts(condition, headline).stream())
                .toList();
        return conditions.size() == 1
                ? new Card(headline.labelWithUnit(), ComparisonText.mean(conditions.get(0), headline), "", doubts)
                : new Card(
                        headline.labelWithUnit(),
                        "not tested",
                        shortened(conditions.stream()
                                .map(condition -> mean(condition, headline))
                                .toList()),
                        doubts);
    }

    private String centre(Condition condition, Headline headline) {
        return Numbers.rounded(condition.mean(headline).value(), DIGITS);
    }

    private String mean(Condition condition, Headline headline) {
        return style.legendName(condition.name()) + ": "
                + (condition.figures(headline).length == 0 ? "undefined" : ComparisonText.mean(condition, headline));
    }

    private List<Difference> tested(Headline headline) {
        return comparison.differences(headline).stream()
                .filter(difference -> difference.dependence().isPossible())
                .toList();
    }

    private static String shortened(List<String> lines) {
        return lines(lines.stream().limit(MOST_LINES))
                + (lines.size() > MOST_LINES ? "\nand " + (lines.size() - MOST_LINES) + " more below" : "");
    }

    private static String lines(Stream<String> lines) {
        return lines.filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }
}
