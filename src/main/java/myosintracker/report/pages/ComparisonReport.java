package myosintracker.report.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.checks.Warning;
import myosintracker.common.Numbers;
import myosintracker.common.Wording;
import myosintracker.compare.Covariate;
import myosintracker.compare.Dependence;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Comparison.Condition;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.pipeline.Difference;
import myosintracker.pipeline.Kinetics;
import myosintracker.pipeline.Trend;
import myosintracker.report.Page;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.results.ComparisonTables;
import myosintracker.results.ComparisonText;
import myosintracker.results.KeyFigures;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;
import org.jspecify.annotations.Nullable;

/** The report that puts conditions side by side. */
public final class ComparisonReport {
    private static final int COLUMNS = 3;
    private static final int MOST_RATIOS_IN_CAPTION = 3;
    /** A table's cells do not wrap by themselves. */
    private static final int LONGEST_LINE = 36;

    private final Comparison comparison;
    private final ConditionStyle style;
    private final Page page;
    /** The first numeric column that has one place for every condition. */
    private final @Nullable Covariate leading;

    private ComparisonReport(Comparison comparison) {
        this.comparison = comparison;
        style = new ConditionStyle(comparison);
        leading = comparison.covariates().stream()
                .filter(comparison::isFactor)
                .filter(covariate ->
                        comparison.results().stream().noneMatch(result -> Double.isNaN(result.number(covariate))))
                .findFirst()
                .orElse(null);
        long movies = comparison.results().stream()
                .map(result -> result.origin().movie())
                .distinct()
                .count();
        page = new Page(
                "Comparison of conditions",
                ComparisonText.counted(comparison.conditions().size(), "condition") + ", "
                        + ComparisonText.counted((int) movies, "movie") + ", method "
                        + comparison.results().stream()
                                .map(result -> result.settings().text(Setting.METHOD))
                                .distinct()
                                .collect(Collectors.joining(" and ")));
    }

    public static void write(Comparison comparison, Wording wording, Path folder, int threads) throws IOException {
        ComparisonReport report = new ComparisonReport(comparison);
        report.results(report.answer(wording));
        report.diagnostics();
        report.page.write(folder, threads);
    }

    /** The first screen. Returns the plots of the key figures that it had no room for. */
    private List<CaptionedPlot> answer(Wording wording) {
        ComparisonAnswer answer = new ComparisonAnswer(comparison, style, Optional.ofNullable(leading));
        List<CaptionedPlot> plots = new ArrayList<>(kineticsPlots());
        List<Headline> order = new ArrayList<>(KeyFigures.ALL);
        if (plots.isEmpty()) {
            order.sort(Comparator.comparing(answer.clearest()::equals).reversed());
        }
        plots.addAll(plots(order, leading, ""));
        List<CaptionedPlot> picture = plots.subList(0, Math.min(1, plots.size()));
        page.firstScreen(() -> page.figures(1, picture), () -> {
            page.cards(answer.cards());
            page.paragraph(answer.legend());
            page.doubts(comparison.warnings(), wording);
        });
        return plots.subList(picture.size(), plots.size());
    }

    private void results(List<CaptionedPlot> plots) {
        page.heading("Results");
        page.paragraph(
                "Each point is a movie, and a ring is one whose figure is doubted. A black bar is the mean of the movies,"
                        + " with the 95% interval that their scatter gives. A lone movie has a grey bar: the 95% interval of its"
                        + " tracks, which leaves that scatter out.");
        page.figures(COLUMNS, plots);
        page.folded(
                "Conditions",
                "their numbers, movies and tracks",
                style.numbersAny() || leading == null && style.crowdsAnAxis(),
                this::conditions);
        page.folded("Differences", "every figure's means, ratios and tests", false, this::differences);
        if (!comparison.trends().isEmpty()) {
            page.folded("Trends", "every figure's slope and test", false, this::trends);
        }
        List<Headline> rest = new ArrayList<>(comparison.headlines());
        rest.removeAll(KeyFigures.ALL);
        page.folded("Other figures", "lifetimes, rates and shares, movie by movie", false, () -> {
            page.figures(COLUMNS, plots(rest, leading, ""));
            List<String> undefined = rest.stream()
                    .filter(figure -> !comparison.has(figure))
                    .map(Headline::label)
                    .toList();
            if (!undefined.isEmpty()) {
                page.paragraph("Undefined in every movie: " + String.join("; ", undefined) + ".");
            }
        });
        for (Covariate covariate : comparison.covariates()) {
            if (!covariate.equals(leading)) {
                page.folded(
                        "Figures against " + covariate.label(),
                        "movie by movie",
                        false,
                        () -> page.figures(
                                COLUMNS,
                                plots(
                                        Headline.prominent(comparison.headlines()),
                                        covariate,
                                        "-against-" + (comparison.covariates().indexOf(covariate) + 1))));
            }
        }
        page.folded("Distributions", "survival, speeds, runs, angles and areas", false, () -> {
            page.paragraph("Each condition's curve is the mean of its movies' curves, so every movie counts alike.");
            page.figures(COLUMNS, new OverlaidPlots(comparison, style).all());
        });
    }

    private void diagnostics() {
        page.heading("Diagnostics");
        long troubled = comparison.results().stream()
                .filter(ComparisonReport::isTroubled)
                .count();
        page.folded(
                "Movies",
                troubled == 0
                        ? "none is doubted"
                        : troubled + " of " + comparison.results().size() + " doubted or repeated",
                !comparison.warnings().isEmpty(),
                this::movies);
    }

    private static boolean isTroubled(Replicate result) {
        return !result.origin().movie().equals(result.name())
                || result.warnings().stream()
                        .anyMatch(warning -> !warning.doubts().isEmpty());
    }

    private void conditions() {
        page.table(
                List.of("No.", "Condition", "Movies", "Tracks", ""),
                comparison.conditions().stream()
                        .map(condition -> List.of(
                                style.number(condition.name()),
                                wrapped(condition.name()),
                                String.valueOf(condition.replicates().size()),
                                String.valueOf(condition.tracks()),
                                condition.equals(comparison.reference()) ? "the reference" : ""))
                        .toList());
    }

    /** One for each concentration. */
    private List<CaptionedPlot> kineticsPlots() {
        List<CaptionedPlot> plots = new ArrayList<>();
        for (Covariate covariate : comparison.covariates()) {
            List<Kinetics> curves = comparison.kinetics().stream()
                    .filter(kinetics -> kinetics.covariate().equals(covariate))
                    .toList();
            if (!curves.isEmpty() && comparison.has(Kinetics.FIGURE)) {
                plots.add(new CaptionedPlot(
                        plots.isEmpty() ? "kinetics" : "kinetics-" + (plots.size() + 1),
                        "Kinetics",
                        curves.stream().map(ComparisonText::sentence).collect(Collectors.joining(" ")) + " "
                                + doubted(curves.stream()
                                        .flatMap(curve -> curve.warnings().stream())
                                        .toList()),
                        new MoviePlot(Kinetics.FIGURE, ConditionAxis.of(covariate, comparison), style).plot(curves)));
            }
        }
        return plots;
    }

    /** Of those figures that any movie has. */
    private List<CaptionedPlot> plots(List<Headline> headlines, @Nullable Covariate covariate, String suffix) {
        ConditionAxis along = covariate == null
                ? ConditionAxis.ofConditions(comparison, style)
                : ConditionAxis.of(covariate, comparison);
        List<CaptionedPlot> figures = new ArrayList<>();
        for (Headline headline : headlines) {
            MoviePlot plot = new MoviePlot(headline, along, style);
            if (!plot.isEmpty()) {
                figures.add(new CaptionedPlot(
                        ComparisonTables.shortName(headline).replace('_', '-') + suffix,
                        ComparisonText.title(headline, comparison),
                        unbroken(
                                covariate == null
                                        ? ratios(headline)
                                        : caption(comparison.trend(headline.key(), covariate.name()))),
                        plot.plot(List.of())));
            }
        }
        return figures;
    }

    private String ratios(Headline headline) {
        List<Difference> tested = comparison.differences(headline).stream()
                .filter(difference -> difference.dependence().isPossible())
                .toList();
        return (tested.size() > MOST_RATIOS_IN_CAPTION
                        ? ""
                        : tested.stream()
                                .map(difference -> style.legendName(
                                                difference.condition().name()) + ": "
                                        + ComparisonText.change(difference) + ", "
                                        + ComparisonText.stated("adjusted p", difference.adjustedPValue()) + ". ")
                                .collect(Collectors.joining()))
                + doubted(comparison.conditions().stream()
                        .flatMap(condition -> comparison.doubts(condition, headline).stream())
                        .toList());
    }

    private static String caption(Trend trend) {
        return (trend.dependence().isPossible()
                        ? "Trend: " + ComparisonText.change(trend) + ", " + ComparisonText.stated("p", trend.pValue())
                                + (trend.note().isEmpty() ? "" : "; " + trend.note())
                        : "Trend: " + trend.note())
                + ". " + doubted(trend.warnings());
    }

    private void trends() {
        page.paragraph(
                "The slope of a straight line through the movies, with its 95% interval. It shows a rise or a fall,"
                        + " and may miss a peak. The p-values are not adjusted.");
        for (Covariate covariate : comparison.covariates()) {
            page.subheading("Against " + covariate.label());
            page.flaggedTable(
                    List.of("Figure", "Change (95% interval)", "p", "Test and notes"),
                    comparison.trends().stream()
                            .filter(trend -> trend.covariate().equals(covariate) && comparison.has(trend.headline()))
                            .map(trend -> row(
                                    trend.warnings(),
                                    ComparisonText.title(trend.headline(), comparison),
                                    ComparisonText.change(trend),
                                    ComparisonText.p(trend.pValue()),
                                    remarks(trend.dependence(), trend.note(), trend.warnings())))
                            .toList());
        }
    }

    private void differences() {
        page.paragraph(
                ComparisonText.verdict(comparison) + " Means are geometric, unless a movie's figure is 0 or less."
                        + " Changes are from " + comparison.reference().name()
                        + ". The adjusted p allows for the number of conditions"
                        + " (Holm), but not for the number of figures. A shaded row is doubted.");
        List<Page.Row> rows = new ArrayList<>();
        for (Headline headline :
                comparison.headlines().stream().filter(comparison::has).toList()) {
            Condition reference = comparison.reference();
            List<Warning> doubts = comparison.doubts(reference, headline);
            rows.add(row(
                    doubts,
                    wrapped(ComparisonText.title(headline, comparison)),
                    wrapped(reference.name()),
                    wrapped(ComparisonText.mean(reference, headline)),
                    "reference",
                    "",
                    "",
                    doubted(doubts)));
            for (Difference difference : comparison.differences(headline)) {
                rows.add(row(
                        difference.warnings(),
                        "",
                        wrapped(difference.condition().name()),
                        wrapped(ComparisonText.mean(difference.condition(), headline)),
                        ComparisonText.change(difference),
                        ComparisonText.p(difference.pValue()),
                        ComparisonText.p(difference.adjustedPValue()),
                        remarks(difference.dependence(), difference.note(), difference.warnings())));
            }
        }
        page.flaggedTable(
                List.of("Figure", "Condition", "Mean of the movies", "Change", "p", "Adjusted p", "Test and notes"),
                rows);
    }

    private void movies() {
        page.flaggedTable(
                List.of("Result folder", "Condition", "Day", "Tracks", "Method", "Frame interval (s)", "Warnings"),
                comparison.results().stream()
                        .map(result -> new Page.Row(
                                List.of(
                                        wrapped(result.name() + standing(result)),
                                        wrapped(result.condition()),
                                        wrapped(result.origin().day()),
                                        String.valueOf(result.tracks()),
                                        result.settings().text(Setting.METHOD),
                                        Numbers.rounded(result.profiles().get(0).frameIntervalS(), 6),
                                        String.join(", ", Warning.keys(result.warnings()))),
                                isTroubled(result),
                                OptionalDouble.empty()))
                        .toList());
    }

    private String standing(Replicate result) {
        return result.origin().movie().equals(result.name())
                ? ""
                : " (the same movie as " + result.origin().movie() + (comparison.counts(result) ? ")" : "; left out)");
    }

    private static Page.Row row(List<Warning> doubts, String... cells) {
        return new Page.Row(List.of(cells), !doubts.isEmpty(), OptionalDouble.empty());
    }

    private static String remarks(Dependence dependence, String note, List<Warning> doubts) {
        String test = dependence.isPossible()
                ? dependence.name() + ", " + Numbers.rounded(dependence.freedom(), 3) + " d.f."
                : "";
        return Stream.of(test, note, doubted(doubts))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String doubted(List<Warning> doubts) {
        return doubts.isEmpty() ? "" : "Doubted: " + String.join(", ", Warning.keys(doubts)) + ".";
    }

    /** Keeps a p-value on one line with its name. */
    private static String unbroken(String caption) {
        return caption.replaceAll("\\bp ([=<]) ", "p\u00a0$1\u00a0");
    }

    private static String wrapped(String text) {
        return ComparisonText.oneLine(text)
                .replaceAll("(.{1," + LONGEST_LINE + "})(?: +|$)|(.{" + LONGEST_LINE + "})", "$1$2\n")
                .stripTrailing();
    }
}
