package myosintracker.report.sections;

import java.util.List;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.results.DoubtMarks;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Overlaps;
import myosintracker.statistics.State;
import myosintracker.statistics.curves.Histogram;
import myosintracker.statistics.curves.Observable;

/** Whether the tracks that end beside another filament shape the dwell times. */
public final class OverlapSection {
    private OverlapSection() {}

    public static void addTo(Page page, Result result) {
        Overlaps overlaps = result.statistics().overlaps();
        if (overlaps.classes().stream().anyMatch(part -> part.share().isDefined())) {
            page.figures(2, List.of(share(overlaps), dwells(overlaps, result)));
        } else {
            page.paragraph("Too few tracks are included to tell.");
        }
    }

    private static CaptionedPlot share(Overlaps overlaps) {
        return new CaptionedPlot(
                "overlap-share",
                "Overlap endings against dwell time",
                "Tracks whose last spot has another within √A_av, with 95% intervals. Level points mean that overlaps bring no time scale of their own.",
                new Plot(PlotAxes.logarithmic(Observable.DWELL.axisLabel()), PlotAxes.linear("Share of the tracks"))
                        .dots(
                                "",
                                Palette.INK,
                                overlaps.classes().stream()
                                        .map(part -> new Plot.Point(part.meanDwellS(), part.share()))
                                        .toList()));
    }

    private static CaptionedPlot dwells(Overlaps overlaps, Result result) {
        Histogram all =
                result.statistics().distribution(Observable.DWELL, State.ALL).histogram();
        Histogram without = overlaps.dwellsWithoutS();
        Estimate mean = result.estimate(Headline.MEAN_DWELL);
        return new CaptionedPlot(
                "dwell-without-overlaps",
                "Dwell times without them",
                "The mean dwell time is " + inSeconds(overlaps.meanDwellWithoutS()) + " without them, and "
                        + inSeconds(mean) + " with them." + DoubtMarks.after(mean, result.doubts(Headline.MEAN_DWELL)),
                new Plot(
                                PlotAxes.linear(Observable.DWELL.axisLabel()),
                                PlotAxes.logarithmic("Probability density (1/s)"))
                        .line("all tracks", Palette.FAINT, DistributionPlots.centres(all, 0, all.regularBins()))
                        .dots(
                                "without overlap endings",
                                Palette.GREEN,
                                DistributionPlots.centres(without, 0, without.regularBins())));
    }

    private static String inSeconds(Estimate estimate) {
        return estimate + (estimate.isDefined() ? " s" : "");
    }
}
