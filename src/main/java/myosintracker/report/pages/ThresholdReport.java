package myosintracker.report.pages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import myosintracker.common.RunControl;
import myosintracker.common.RunOption;
import myosintracker.common.Wording;
import myosintracker.pipeline.Thresholds;
import myosintracker.published.calibration.AreaSweep;
import myosintracker.report.Page;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.sections.CurvePlots;
import myosintracker.report.sections.DistributionPlots;
import myosintracker.results.ThresholdFiles;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.curves.Histogram;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.curves.Observable;

/** The report of a calibration. */
public final class ThresholdReport {
    private ThresholdReport() {}

    public static void write(Thresholds thresholds, Wording wording, Path folder, RunControl control)
            throws IOException {
        Page page = new Page(
                "Calibration on " + thresholds.movie().name(),
                "Give the settings.json beside this page to track, with " + wording.name(RunOption.SETTINGS) + ".");
        List<Page.Card> cards = new ArrayList<>();
        ThresholdFiles.figures(thresholds)
                .forEach((label, value) -> cards.add(
                        value.startsWith("undefined")
                                ? new Page.Card(label, "undefined", value.replaceAll("^undefined \\(|\\)$", ""))
                                : new Page.Card(label, value, "")));
        page.cards(cards);
        page.doubts(thresholds.warnings(), wording);
        page.heading("Thresholds");
        page.figures(
                3,
                List.of(
                        areas(thresholds),
                        sweep(
                                thresholds,
                                "sweep-dwell",
                                "Mean dwell time (s)",
                                AreaSweep.Point::dwellS,
                                "A_max is the multiple with the longest dwell, among those no smaller than the one with the longest distance."),
                        sweep(
                                thresholds,
                                "sweep-distance",
                                "Mean straight-line distance (µm)",
                                AreaSweep.Point::distanceUm,
                                "Bars are 95% intervals."),
                        CurvePlots.meanSquare(
                                "msd", "Mean-squared displacement", LagCurves.Curve.MSD, List.of(thresholds.curves())),
                        CurvePlots.meanSquare(
                                "msad",
                                "Mean-squared angular displacement",
                                LagCurves.Curve.MSAD,
                                List.of(thresholds.curves()))));
        ResultReport.addSettings(page, thresholds.settings());
        page.write(folder, control.threads());
    }

    private static CaptionedPlot areas(Thresholds thresholds) {
        Histogram histogram = thresholds.areas().histogram();
        double[] fitted = thresholds.areas().densities();
        Plot plot = new Plot(Observable.AREA.axisLabel(), "Probability density (1/px²)")
                .line("all spots", Palette.FAINT, DistributionPlots.outline(histogram, fitted.length))
                .line(
                        "fit",
                        Palette.GREEN,
                        Plot.points(
                                0,
                                fitted.length,
                                bin -> new Plot.Point(
                                        (histogram.edge(bin) + histogram.edge(bin + 1)) / 2, fitted[bin])))
                .cutAtX(thresholds.settings().number(Setting.MIN_AREA), "min")
                .cutAtX(thresholds.settings().number(Setting.AVERAGE_AREA), "av");
        return new CaptionedPlot(
                "areas",
                "Areas",
                "A_min is the smallest"
                        + (thresholds.minAreaMovie().isEmpty() ? "" : " in " + thresholds.minAreaMovie())
                        + ". A_av is 1.25 times the mode of the fitted exponentially modified Gaussian.",
                plot);
    }

    private static CaptionedPlot sweep(
            Thresholds thresholds,
            String name,
            String label,
            Function<AreaSweep.Point, Estimate> measure,
            String caption) {
        Plot plot = new Plot("A_max (multiples of A_av)", label)
                .dots(
                        "",
                        Palette.INK,
                        thresholds.sweep().points().stream()
                                .map(point -> new Plot.Point(point.multiple(), measure.apply(point)))
                                .toList())
                .cutAtX(thresholds.settings().number(Setting.MAX_AREA_MULTIPLE), "max");
        return new CaptionedPlot(name, label.replaceFirst(" \\(.*", "") + " against A_max", caption, plot);
    }
}
