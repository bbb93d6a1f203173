package myosintracker.report.sections;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import myosintracker.checks.Chart;
import myosintracker.checks.Finding;
import myosintracker.common.Numbers;
import myosintracker.common.Wording;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import org.jfree.chart.axis.NumberAxis;

/** Every check of a result, with what it measured against its limit, and its plot. The failed ones start unfolded. */
public final class ChecksSection {
    private static final List<Color> COLOURS = List.of(Palette.BLUE, Palette.GREEN, Palette.PURPLE);

    private ChecksSection() {}

    public static void addFailed(Page page, Result result, Wording wording) {
        add(page, "Failed checks", false, result, wording);
    }

    public static void addPassed(Page page, Result result, Wording wording) {
        add(page, "Passed checks", true, result, wording);
    }

    private static void add(Page page, String heading, boolean passed, Result result, Wording wording) {
        List<Finding> findings = result.findings().stream()
                .filter(finding -> finding.passed() == passed)
                .toList();
        if (!findings.isEmpty()) {
            page.folded(
                    heading,
                    findings.size() + " of " + result.findings().size(),
                    !passed,
                    () -> addFindings(page, findings, wording));
        }
    }

    private static void addFindings(Page page, List<Finding> findings, Wording wording) {
        page.paragraph("Each holds an assumption of the method against this movie. It fails only if the effect is both"
                + " beyond chance and large enough to bias a figure. The tick on each bar is the limit.");
        page.flaggedTable(
                List.of("Check", "Against its limit", "Measured", "Assumption"),
                findings.stream()
                        .map(finding -> new Page.Row(
                                List.of(
                                        finding.key(),
                                        finding.measures().stream()
                                                .map(ChecksSection::text)
                                                .collect(Collectors.joining("\n")),
                                        finding.claim() + "."
                                                + finding.warning()
                                                        .map(warning -> "\nBut: " + warning.in(wording))
                                                        .orElse("")),
                                !finding.passed(),
                                OptionalDouble.of(load(finding))))
                        .toList());
        List<CaptionedPlot> figures = new ArrayList<>();
        for (Finding finding : findings) {
            for (int index = 0; index < finding.charts().size(); index++) {
                figures.add(figure(finding, index));
            }
        }
        page.figures(3, figures);
    }

    /** Of the measure that is nearest to its limit, or farthest beyond it. */
    private static double load(Finding finding) {
        return finding.measures().stream()
                .mapToDouble(Finding.Measure::load)
                .filter(load -> !Double.isNaN(load))
                .max()
                .orElse(Double.NaN);
    }

    private static String text(Finding.Measure measure) {
        boolean hasLeast = Double.isFinite(measure.atLeast());
        boolean hasMost = Double.isFinite(measure.atMost());
        String limit = hasLeast && hasMost
                ? number(measure.atLeast()) + " to " + number(measure.atMost())
                : hasLeast ? "at least " + number(measure.atLeast()) : "at most " + number(measure.atMost());
        String label = measure.name()
                .replaceFirst("_um2_s$", ", µm²/s")
                .replaceFirst("_um_s$", ", µm/s")
                .replaceFirst("_px2$", ", px²")
                .replaceFirst("_(px|s|rad)$", ", $1")
                .replace('_', ' ');
        return label + ": " + number(measure.value()) + (hasLeast || hasMost ? " (" + limit + ")" : "");
    }

    /** Counts keep all their digits. */
    private static String number(double value) {
        return Numbers.rounded(value, value == Math.rint(value) ? 9 : 3);
    }

    private static CaptionedPlot figure(Finding finding, int index) {
        Chart chart = finding.charts().get(index);
        NumberAxis x = PlotAxes.linear(chart.xLabel());
        // Keeps a point at 0 clear of the frame.
        x.setAutoRangeStickyZero(false);
        Plot plot = new Plot(x, PlotAxes.linear(chart.yLabel()));
        int coloured = 0;
        for (Chart.Series series : chart.series()) {
            List<Plot.Point> points = series.points().stream()
                    .map(point ->
                            new Plot.Point(point.x(), point.y(), point.y() - point.error(), point.y() + point.error()))
                    .toList();
            Color colour = COLOURS.get(coloured % COLOURS.size());
            switch (series.role()) {
                case POINTS -> plot.dots(series.name(), colour, points);
                case TRACE -> plot.line(series.name(), colour, points);
                case REFERENCE -> plot.dashedLine(series.name(), Palette.INK, points);
            }
            coloured += series.role() == Chart.Role.REFERENCE ? 0 : 1;
        }
        return new CaptionedPlot(
                "check-" + finding.key().replace('_', '-') + (index == 0 ? "" : "-" + (index + 1)),
                chart.title() + " (" + finding.key() + ": " + (finding.passed() ? "passed" : "failed") + ")",
                chart.caption(),
                plot);
    }
}
