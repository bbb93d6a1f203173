package myosintracker.report.sections;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myosintracker.common.Numbers;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.RunSurvival;
import myosintracker.statistics.curves.Histogram;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.curves.LagCurves.Curve;
import myosintracker.statistics.dwell.Survival;

/** The plots against time or lag: mean-squared changes with their fits, and survival. */
public final class CurvePlots {
    private CurvePlots() {}

    public static CaptionedPlot meanSquare(String name, String title, Curve curve, List<LagCurves> states) {
        Plot plot = new Plot(
                curve == Curve.SPREAD ? "Time since the start (s)" : "Lag (s)",
                curve == Curve.MSD ? "MSD (µm²)" : curve == Curve.MSAD ? "MSAD (rad²)" : "Mean-squared turn (rad²)");
        List<String> slopes = new ArrayList<>();
        for (LagCurves curves : states) {
            Color colour = Palette.of(curves.state());
            plot.dots(curves.state().key(), colour, Plot.points(1, curves.lags() + 1, lag -> {
                double mean = curves.mean(curve, lag);
                double error = curves.evidence(curve, lag).plainEstimate().standardError();
                return new Plot.Point(curves.lagS(lag), mean, mean - error, mean + error);
            }));
            Estimate diffusivity = curves.diffusivity(curve).estimate();
            if (diffusivity.isDefined()) {
                plot.line(
                        "",
                        colour,
                        Plot.points(
                                1,
                                curves.fitLags() + 1,
                                lag -> new Plot.Point(curves.lagS(lag), curves.fitted(curve, curves.lagS(lag)))));
                slopes.add(diffusivity + " (" + curves.state().key() + ")");
            }
        }
        String fits = slopes.isEmpty()
                ? " Too few tracks are long enough for a fit."
                : " The fit through lags 1 to " + states.get(0).fitLags() + " gives "
                        + (curve == Curve.MSD ? "D in µm²/s: " : "Dθ in rad²/s: ") + String.join(", ", slopes) + ".";
        return new CaptionedPlot(name, title, "Bars are standard errors." + fits, plot);
    }

    public static CaptionedPlot turnHistograms(LagCurves curves) {
        Plot plot = new Plot("Turn since the start (rad)", "Probability density (1/rad)");
        List<Color> colours = List.of(Palette.INK, Palette.GREEN, Palette.PURPLE);
        List<Integer> lags = Stream.of(1, Math.max(2, curves.fitLags() / 3), curves.fitLags())
                .distinct()
                .toList();
        for (int i = 0; i < lags.size(); i++) {
            int lag = lags.get(i);
            double variance = curves.mean(Curve.SPREAD, lag);
            Histogram histogram = curves.turnHistogram(lag);
            plot.dots(
                    Numbers.rounded(curves.lagS(lag), 3) + " s",
                    colours.get(i),
                    DistributionPlots.centres(histogram, 1, histogram.bins() - 1));
            plot.line("", colours.get(i), Plot.points(-60, 61, step -> {
                double sigmas = step / 16.0;
                return new Plot.Point(
                        sigmas * Math.sqrt(variance),
                        Math.exp(-sigmas * sigmas / 2) / Math.sqrt(2 * Math.PI * variance));
            }));
        }
        return new CaptionedPlot(
                "orientation-spread",
                "Spread of the orientation",
                "The mid-step orientation less its first value, at three times. Lines are Gaussians of the same mean square.",
                plot);
    }

    /** @param runLengthUm that of the exponential */
    public static CaptionedPlot runSurvival(List<RunSurvival.Step> steps, double runLengthUm) {
        Plot plot = new Plot(PlotAxes.linear("Distance walked (µm)"), PlotAxes.logarithmic("Share still walking"));
        List<RunSurvival.Step> shown =
                steps.stream().filter(step -> step.surviving().value() > 0).toList();
        plot.band(
                "Kaplan-Meier",
                Palette.INK,
                shown.stream()
                        .map(step -> new Plot.Point(step.distanceUm(), step.surviving()))
                        .toList());
        plot.dashedLine(
                "exponential",
                Palette.PURPLE,
                shown.stream()
                        .map(step -> new Plot.Point(step.distanceUm(), Math.exp(-step.distanceUm() / runLengthUm)))
                        .toList());
        return new CaptionedPlot(
                "run-survival",
                "Run lengths",
                "Runs whose end was not seen are censored. The exponential has the run length as its mean.",
                plot);
    }

    public static CaptionedPlot survival(Survival survival) {
        List<Survival.Step> steps = survival.curve();
        Plot plot = new Plot(PlotAxes.linear("Dwell time (s)"), PlotAxes.logarithmic("Share still bound"));
        List<Plot.Point> stairs = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            stairs.add(new Plot.Point(steps.get(i).timeS(), steps.get(i).surviving()));
            stairs.add(new Plot.Point(
                    steps.get(Math.min(i + 1, steps.size() - 1)).timeS(),
                    steps.get(i).surviving()));
        }
        plot.band("Kaplan-Meier", Palette.INK, stairs);
        double floor = steps.stream()
                        .mapToDouble(step -> step.surviving().value())
                        .filter(share -> share > 0)
                        .min()
                        .orElse(1)
                / 2;
        for (int components = 1; components <= 2; components++) {
            int model = components;
            plot.dashedLine(
                    model == 1 ? "one exp." : "two exp.",
                    model == 1 ? Palette.PURPLE : Palette.GREEN,
                    steps.stream()
                            .map(step ->
                                    new Plot.Point(step.timeS(), survival.fit().surviving(model, step.timeS())))
                            .filter(point -> point.y() > floor)
                            .toList());
        }
        return new CaptionedPlot(
                "survival",
                "Survival",
                "Events whose landing was seen; those cut by the border, the movie's end or fading are censored. The band is the 95% interval.",
                plot);
    }
}
