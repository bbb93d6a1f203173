package myosintracker.results;

import java.util.List;
import java.util.stream.Collectors;
import myosintracker.checks.Warning;
import myosintracker.common.Numbers;
import myosintracker.compare.Dependence.Span;
import myosintracker.compare.MichaelisMenten;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Comparison.Condition;
import myosintracker.pipeline.Difference;
import myosintracker.pipeline.Kinetics;
import myosintracker.pipeline.Trend;
import myosintracker.statistics.Headline;

/** A comparison in words, for the terminal, the log and the report. */
public final class ComparisonText {
    public static final String NO_TEST =
            "With one movie per condition, no test is possible between conditions: the scatter from movie to movie is unknown.";

    private static final String NONE = "–";
    private static final int DIGITS = 3;
    private static final int MOST_DIGITS = 7;
    private static final double LEAST_P_SHOWN = 0.0001;

    private ComparisonText() {}

    /** Without the warnings. */
    public static String of(Comparison comparison) {
        StringBuilder text = new StringBuilder();
        for (Condition condition : comparison.conditions()) {
            boolean isReference = condition.equals(comparison.reference())
                    && !comparison.differences().isEmpty();
            text.append(oneLine(condition.name()))
                    .append(": ")
                    .append(counted(condition.replicates().size(), "movie"))
                    .append(isReference ? ", the reference\n" : "\n");
        }
        text.append(verdict(comparison)).append('\n');
        for (Headline headline : KeyFigures.ALL) {
            text.append('\n').append(title(headline, comparison)).append('\n');
            Condition reference = comparison.reference();
            text.append(line(
                    reference.name(),
                    List.of(mean(reference, headline)),
                    reference.figures(headline).length > 0 ? comparison.doubts(reference, headline) : List.of()));
            boolean tested = !hasSingleMovies(comparison);
            comparison.differences(headline).forEach(difference -> text.append(line(difference, tested, comparison)));
            comparison.trends().stream()
                    .filter(trend -> trend.headline() == headline)
                    .forEach(trend -> text.append(line(trend)));
        }
        text.append('\n');
        comparison
                .kinetics()
                .forEach(kinetics -> text.append(sentence(kinetics))
                        .append(marks(kinetics.warnings()))
                        .append("\n\n"));
        return text.append("The other figures are in the tables and the report.\n")
                .toString();
    }

    /** What the intervals are, and whether anything could be tested. */
    public static String verdict(Comparison comparison) {
        if (hasSingleMovies(comparison)) {
            return NO_TEST + " Each ± is the standard error within the movie.";
        }
        return "The movie is the unit. Brackets hold 95% intervals between movies."
                + (comparison.differences().isEmpty()
                        ? " With one condition, no test is possible between conditions."
                        : "");
    }

    public static boolean hasSingleMovies(Comparison comparison) {
        return comparison.conditions().stream()
                .allMatch(condition -> condition.replicates().size() == 1);
    }

    /** With the unit, and what a diffusivity is taken over if all movies agree in that. */
    public static String title(Headline headline, Comparison comparison) {
        List<String> scopes = comparison.results().stream()
                .map(result -> Summary.scope(headline, result.settings()))
                .distinct()
                .toList();
        return headline.label()
                + (scopes.size() == 1 ? scopes.get(0) : "")
                + (headline.unit().isEmpty() ? "" : ", " + headline.unit());
    }

    /** The mean of the movies with its interval; of a single movie, its own estimate. */
    public static String mean(Condition condition, Headline headline) {
        double[] figures = condition.figures(headline);
        if (condition.replicates().size() == 1) {
            return condition.replicates().get(0).estimate(headline).toString();
        }
        if (figures.length == 0) {
            return "undefined in every movie";
        }
        return span(condition.mean(headline))
                + (figures.length < condition.replicates().size() ? " from " + counted(figures.length, "movie") : "");
    }

    /** A value and its interval, with enough digits to tell the ends apart. */
    public static String span(Span span) {
        int digits = DIGITS;
        while (digits < MOST_DIGITS
                && span.low() < span.high()
                && Numbers.rounded(span.low(), digits).equals(Numbers.rounded(span.high(), digits))) {
            digits++;
        }
        return Numbers.rounded(span.value(), digits)
                + (Double.isNaN(span.low())
                        ? ""
                        : " (" + Numbers.rounded(span.low(), digits) + " to " + Numbers.rounded(span.high(), digits)
                                + ")");
    }

    /** As a factor if the test is on logarithms, and else in the figure's unit. */
    public static String change(Trend trend) {
        String change = changePerStep(trend);
        return trend.dependence().increase().value() == 0 || change.equals(NONE)
                ? change
                : change + " per " + trend.step();
    }

    /** The same without the step. */
    public static String changePerStep(Trend trend) {
        return change(trend.dependence().factor(), trend.dependence().increase(), trend.headline());
    }

    /** As a ratio if there is one, and else in the figure's unit. */
    public static String change(Difference difference) {
        return change(difference.dependence().ratio(), difference.dependence().increase(), difference.headline());
    }

    private static String change(Span factor, Span increase, Headline headline) {
        if (!Double.isNaN(factor.value())) {
            return "×" + span(factor);
        }
        if (Double.isNaN(increase.value())) {
            return NONE;
        }
        return increase.value() == 0
                ? "no change"
                : ((increase.value() > 0 ? "+" : "") + span(increase) + " " + headline.unit()).strip();
    }

    /** The fit, or why there is none, in whole sentences. */
    public static String sentence(Kinetics kinetics) {
        MichaelisMenten fit = kinetics.fit();
        String unit = kinetics.covariate().amountUnit();
        String numbers = fit.isDetermined()
                ? "Km = " + span(fit.km()) + " " + (unit.isEmpty() ? "in the sheet's unit" : unit) + " and Vmax = "
                        + span(fit.vmax()) + " "
                        + Kinetics.FIGURE.unit() + ", from "
                        + counted(kinetics.movies().size(), "movie")
                        + (kinetics.notes().isEmpty() ? "" : "; ")
                : "";
        return oneLine("Michaelis-Menten fit of the speed against "
                + kinetics.covariate().label()
                + (kinetics.series().isEmpty() ? "" : " in " + kinetics.series()) + ": " + numbers + note(kinetics)
                + ".");
    }

    static String note(Kinetics kinetics) {
        String notes = String.join("; ", kinetics.notes());
        return kinetics.fit().isDetermined()
                ? notes
                : "Km is not determined: " + kinetics.fit().problem() + (notes.isEmpty() ? "" : " (" + notes + ")");
    }

    public static String p(double value) {
        return value < LEAST_P_SHOWN ? "< " + Numbers.exact(LEAST_P_SHOWN) : Numbers.rounded(value, 2);
    }

    /** A p-value after its name. */
    public static String stated(String name, double pValue) {
        return name + (pValue < LEAST_P_SHOWN ? " " : " = ") + p(pValue);
    }

    /** A label's line breaks and control characters would garble a terminal or a plot. */
    public static String oneLine(String label) {
        return label.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]+", " ");
    }

    public static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String line(Difference difference, boolean tested, Comparison comparison) {
        Condition condition = difference.condition();
        String mean = mean(condition, difference.headline());
        if (condition.figures(difference.headline()).length == 0) {
            return line(condition.name(), List.of(mean), List.of());
        }
        List<String> ofBoth = difference.doubts();
        List<Warning> doubts = comparison.doubts(condition, difference.headline()).stream()
                .filter(doubt -> ofBoth.contains(doubt.key()))
                .toList();
        String change =
                change(difference).equals(NONE) ? "" : change(difference).replace("×", "ratio ");
        return line(
                condition.name(),
                List.of(
                        mean,
                        change,
                        Double.isNaN(difference.pValue())
                                ? ""
                                : stated("p", difference.pValue()) + ", "
                                        + stated("adjusted p", difference.adjustedPValue()),
                        tested ? difference.note() : "",
                        change.isEmpty() || Warning.keys(doubts).containsAll(ofBoth)
                                ? ""
                                : "the reference has other doubts"),
                doubts);
    }

    private static String line(Trend trend) {
        boolean defined = !change(trend).equals(NONE);
        return !defined
                ? ""
                : line(
                        "Trend with " + trend.covariate().label(),
                        List.of(
                                change(trend),
                                Double.isNaN(trend.pValue()) ? "" : stated("p", trend.pValue()),
                                trend.note()),
                        trend.warnings());
    }

    private static String line(String label, List<String> parts, List<Warning> doubts) {
        return Summary.line(
                oneLine(label),
                oneLine(parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("; ")))
                        + marks(doubts));
    }

    private static String marks(List<Warning> doubts) {
        return doubts.isEmpty() ? "" : " [doubted: " + String.join(", ", Warning.keys(doubts)) + "]";
    }
}
