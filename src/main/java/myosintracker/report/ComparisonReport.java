package myosintracker.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.checks.Warning;
import myosintracker.common.Wording;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Settings;
import myosintracker.results.Summary;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;

/** The report that puts conditions side by side. */
public final class ComparisonReport {
    private static final int WIDTH_PER_CHARACTER = 7;
    private static final int LONGEST_LABEL = 24;

    private ComparisonReport() {}

    public static void write(Comparison comparison, Wording wording, Path folder) throws IOException {
        List<Comparison.Condition> conditions = comparison.conditions();
        Settings settings = comparison.firstSettings();
        int movies = conditions.stream()
                .mapToInt(condition -> condition.replicates().size())
                .sum();
        Page page = new Page(
                "Comparison of conditions",
                conditions.size() + " conditions, " + movies + " movies, method " + settings.text(Setting.METHOD));
        page.warnings(comparison.warnings(), wording);
        List<String> header = new ArrayList<>(List.of("No.", "Condition", "Movies"));
        Headline.prominent(comparison.headlines()).forEach(headline -> header.add(axisLabel(headline)));
        List<List<String>> rows = new ArrayList<>();
        for (Comparison.Condition condition : conditions) {
            List<String> row = new ArrayList<>(List.of(
                    String.valueOf(rows.size() + 1),
                    condition.name(),
                    String.valueOf(condition.replicates().size())));
            for (Headline headline : Headline.prominent(comparison.headlines())) {
                Estimate estimate = condition.pooled(headline);
                List<String> doubts = Warning.keys(comparison.doubts(condition, headline));
                row.add(
                        !estimate.isDefined()
                                ? "–"
                                : estimate + (doubts.isEmpty() ? "" : "\ndoubted:\n" + String.join("\n", doubts)));
            }
            rows.add(row);
        }
        page.table(header, rows);
        page.paragraph(
                "Each value pools the tracks of all movies of its condition. Its standard error and its bar, the 95% interval, come from resampling tracks,"
                        + " and so leave out the scatter from movie to movie: judge that by the single movies beside it.");
        page.figures(
                3,
                comparison.headlines().stream()
                        .map(headline -> figure(headline, comparison))
                        .toList());
        page.heading("Movies");
        page.table(
                List.of("Result folder", "Condition", "Warnings"),
                conditions.stream()
                        .flatMap(condition -> condition.replicates().stream())
                        .map(replicate -> List.of(
                                replicate.name(),
                                replicate.condition(),
                                String.join(", ", Warning.keys(replicate.warnings()))))
                        .toList());
        page.write(folder);
    }

    private static Figure figure(Headline headline, Comparison comparison) {
        List<Comparison.Condition> conditions = comparison.conditions();
        List<String> names = conditions.stream()
                .map(condition -> condition.name().replaceAll("\\p{Cntrl}", " "))
                .toList();
        int longest = names.stream().mapToInt(String::length).max().orElseThrow();
        int width = names.size() * (longest + 2) * WIDTH_PER_CHARACTER;
        // Names that would crowd the axis give way to their numbers in the table.
        boolean numbered = longest > LONGEST_LABEL || width > 600;
        List<String> labels = numbered
                ? IntStream.rangeClosed(1, names.size())
                        .mapToObj(String::valueOf)
                        .toList()
                : names;
        List<Plot.Point> singles = new ArrayList<>();
        List<Plot.Point> trusted = new ArrayList<>();
        List<Plot.Point> doubted = new ArrayList<>();
        for (int i = 0; i < conditions.size(); i++) {
            (comparison.doubts(conditions.get(i), headline).isEmpty() ? trusted : doubted)
                    .add(new Plot.Point(i, conditions.get(i).pooled(headline)));
            List<Comparison.Replicate> replicates = conditions.get(i).replicates();
            for (int k = 0; replicates.size() > 1 && k < replicates.size(); k++) {
                singles.add(new Plot.Point(
                        i + 0.1 + 0.15 * k / replicates.size(),
                        replicates.get(k).of(headline).estimate().value()));
            }
        }
        Plot plot = new Plot(
                        PlotAxes.categories(numbered ? "Condition (number in the table)" : "Condition", labels),
                        PlotAxes.linear(axisLabel(headline)))
                .sized(Math.max(330, numbered ? 24 * names.size() : width), 220)
                .dots("pooled", Palette.INK, trusted)
                .dots("pooled, doubted", Palette.VERMILION, doubted)
                .dots("single movies", Palette.translucent(Palette.GREEN, 170), singles);
        return new Figure(
                headline.stem().replace('_', '-'),
                headline.label() + Summary.scope(headline, comparison.firstSettings()),
                "",
                plot);
    }

    private static String axisLabel(Headline headline) {
        return headline.label() + (headline.unit().isEmpty() ? "" : " (" + headline.unit() + ")");
    }
}
