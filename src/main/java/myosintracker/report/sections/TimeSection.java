package myosintracker.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import myosintracker.common.Numbers;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.results.DoubtMarks;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.TimeWindow;

/** The figures against time, which show whether the sample changed while it was filmed. */
public final class TimeSection {
    private static final List<Map.Entry<Headline, String>> CAPTIONS = List.of(
            Map.entry(Headline.MEAN_DWELL, "The time spent bound in the window, per ending in it."),
            Map.entry(Headline.MEAN_LIFETIME, "Of the filaments that land in the window."),
            Map.entry(Headline.PROCESSIVE_SPEED, "Of the steps in the window."),
            Map.entry(Headline.PROCESSIVE_FRACTION, "Of the spots in the window."),
            Map.entry(Headline.RUN_LENGTH, "The distance walked in the window, per run that ends in it."),
            Map.entry(Headline.STILL_FRACTION, "Of the spots in the window."),
            Map.entry(Headline.DIFFUSIVITY, "As the headline figure, in each window."),
            Map.entry(Headline.ANGULAR_DIFFUSIVITY, "As the headline figure, in each window."));

    private final Result result;
    private final List<TimeWindow> windows;

    private TimeSection(Result result) {
        this.result = result;
        windows = result.statistics().windows();
    }

    public static void addTo(Page page, Result result) {
        TimeSection section = new TimeSection(result);
        page.paragraph("The movie in " + section.windows.size() + " windows of about "
                + Numbers.rounded(section.durationS() / section.windows.size(), 3)
                + " s, with 95% intervals. A steady sample gives level points; where ATP runs out, they slope."
                + " A window with too few tracks has no point. windows.csv has the values.");
        page.figures(3, section.figures());
    }

    /** To follow a caption. */
    static String doubts(Headline headline, List<Estimate> shown, Result result) {
        return shown.stream()
                .filter(Estimate::isDefined)
                .findFirst()
                .map(estimate -> DoubtMarks.after(estimate, result.doubts(headline)))
                .orElse("");
    }

    private List<CaptionedPlot> figures() {
        List<CaptionedPlot> figures = new ArrayList<>(List.of(landings()));
        for (Map.Entry<Headline, String> entry : CAPTIONS) {
            Headline headline = entry.getKey();
            List<Estimate> estimates = estimates(headline);
            if (estimates.stream().anyMatch(estimate -> estimate.value() > 0)) {
                figures.add(new CaptionedPlot(
                        "time-" + headline.stem().replace('_', '-'),
                        headline.label(),
                        entry.getValue() + doubts(headline, estimates, result),
                        plot(headline.labelWithUnit()).dots("", Palette.INK, points(estimates))));
            }
        }
        return figures;
    }

    private CaptionedPlot landings() {
        String seen = "seen in " + result.settings().text(Setting.MIN_FRAMES) + " frames or more";
        List<Estimate> perArea = estimates(TimeWindow::seenLandingsPerUm2S);
        if (perArea.stream().noneMatch(Estimate::isDefined)) {
            List<Estimate> inField = estimates(TimeWindow::seenLandingsPerS);
            return new CaptionedPlot(
                    "time-landing-rate",
                    "Landings in the whole field",
                    "Those " + seen + ". There is no rate per area ("
                            + perArea.get(0).reason() + ")." + doubts(Headline.MEAN_DWELL, inField, result),
                    plot("Landings (1/s)").dots("", Palette.BLUE, points(inField)));
        }
        return new CaptionedPlot(
                "time-landing-rate",
                Headline.LANDING_RATE.label(),
                "Away from the border. The fitted lifetimes tell how many more landed than were seen."
                        + doubts(Headline.LANDING_RATE, perArea, result),
                plot("Landings per µm² and s")
                        .dots("all", Palette.INK, points(estimates(Headline.LANDING_RATE)))
                        .dots(seen, Palette.BLUE, points(perArea)));
    }

    /** Empty for a figure that the method does not give. */
    private List<Estimate> estimates(Headline headline) {
        return windows.stream()
                .filter(window -> window.figures().containsKey(headline))
                .map(window -> window.figures().get(headline))
                .toList();
    }

    private List<Estimate> estimates(Function<TimeWindow, Estimate> figure) {
        return windows.stream().map(figure).toList();
    }

    private List<Plot.Point> points(List<Estimate> estimates) {
        return Plot.points(
                0,
                estimates.size(),
                i -> new Plot.Point((windows.get(i).startS() + windows.get(i).endS()) / 2, estimates.get(i)));
    }

    private Plot plot(String label) {
        return new Plot(PlotAxes.spanning("Time (s)", 0, durationS()), PlotAxes.linear(label));
    }

    private double durationS() {
        return windows.get(windows.size() - 1).endS();
    }
}
