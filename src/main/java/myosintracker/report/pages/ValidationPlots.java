package myosintracker.report.pages;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import myosintracker.common.Numbers;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.validation.Findings;
import myosintracker.validation.PlantingSummary;
import myosintracker.validation.learn.Distributions;
import myosintracker.validation.score.RecallCurve;
import myosintracker.validation.score.SlowWalks;
import org.jfree.chart.axis.ValueAxis;

/** The plots of a validation. */
final class ValidationPlots {
    private static final Color REAL = Palette.BLUE;
    private static final Color PLANTED = Palette.VERMILION;

    /** The taller distribution reaches this high on the axis of the recall. */
    private static final double TALLEST = 0.6;

    private static final double TOP = 1.04;
    private static final int QUANTILES = 100;
    private static final double PROFILE_WIDTHS = 7;

    private ValidationPlots() {}

    static List<CaptionedPlot> missed(Findings findings) {
        return Stream.concat(
                        findings.recallCurves().stream().map(ValidationPlots::recall), Stream.of(slowWalks(findings)))
                .toList();
    }

    static List<CaptionedPlot> likeness(Findings findings) {
        return Stream.concat(
                        Arrays.stream(Distributions.Aspect.values())
                                .filter(aspect -> aspect != Distributions.Aspect.WIDTH)
                                .map(aspect -> cumulative(aspect, findings)),
                        Stream.of(blur(findings.planting())))
                .toList();
    }

    private static CaptionedPlot recall(RecallCurve curve) {
        double tallest = curve.bins().stream()
                .mapToDouble(bin -> Math.max(bin.movieShare(), bin.plantedShare()))
                .max()
                .orElseThrow();
        String label = curve.aspect().label().toLowerCase(Locale.ROOT);
        Plot plot = new Plot(PlotAxes.logarithmic(curve.aspect().axisLabel()), PlotAxes.spanning("Recall", 0, TOP))
                .line("found in the movie", REAL, outline(curve, bin -> TALLEST * bin.movieShare() / tallest))
                .line("all planted", PLANTED, outline(curve, bin -> TALLEST * bin.plantedShare() / tallest))
                .dots(
                        "recall",
                        Palette.INK,
                        curve.bins().stream()
                                .map(bin -> new Plot.Point(Math.sqrt(bin.from() * bin.to()), bin.recall()))
                                .toList());
        return new CaptionedPlot(
                "recall-" + curve.aspect().name().toLowerCase(Locale.ROOT),
                "Recall against " + label,
                "With 95% intervals. The steps are distributions of spots, on one arbitrary scale: as the refined method"
                        + " fitted them in the movie, and as they were planted, the unseen included.",
                plot);
    }

    private static List<Plot.Point> outline(RecallCurve curve, ToDoubleFunction<RecallCurve.Bin> height) {
        return curve.bins().stream()
                .flatMap(bin -> Stream.of(
                        new Plot.Point(bin.from(), height.applyAsDouble(bin)),
                        new Plot.Point(bin.to(), height.applyAsDouble(bin))))
                .toList();
    }

    private static CaptionedPlot slowWalks(Findings findings) {
        SlowWalks walks = findings.slowWalks();
        Plot plot = new Plot(PlotAxes.logarithmic("Speed (µm/s)"), PlotAxes.spanning("Share called processive", 0, TOP))
                .dots(
                        "probes",
                        Palette.INK,
                        walks.speeds().stream()
                                .map(speed -> new Plot.Point(speed.speedUmS(), speed.labelled()))
                                .toList())
                .cutAtX(walks.slowestUmS(), "half");
        return new CaptionedPlot(
                "slow-walks",
                "The slowest walk",
                "Probes diffuse, walk for  " + Numbers.rounded(walks.runS(), 2)
                        + " s at one of these speeds, and diffuse again. The share is of their walking spots that were found. They count in no other score.",
                plot);
    }

    private static CaptionedPlot cumulative(Distributions.Aspect aspect, Findings findings) {
        ValueAxis axis = aspect == Distributions.Aspect.DWELL
                ? PlotAxes.logarithmic(aspect.axisLabel())
                : PlotAxes.linear(aspect.axisLabel());
        Plot plot = new Plot(axis, PlotAxes.spanning("Share of spots below", 0, TOP))
                .line("real", REAL, quantiles(findings.real().sample(aspect)))
                .line("planted", PLANTED, quantiles(findings.planted().sample(aspect)));
        return new CaptionedPlot(
                "likeness-" + aspect.name().toLowerCase(Locale.ROOT),
                aspect.label(),
                "The curves differ by at most "
                        + Numbers.rounded(findings.real().distance(findings.planted(), aspect), 2) + ".",
                plot);
    }

    private static List<Plot.Point> quantiles(double[] sorted) {
        return Plot.points(0, sorted.length == 0 ? 0 : QUANTILES, step -> {
            double share = (step + 0.5) / QUANTILES;
            return new Plot.Point(sorted[(int) (share * sorted.length)], share);
        });
    }

    private static CaptionedPlot blur(PlantingSummary planting) {
        Function<DoubleUnaryOperator, List<Plot.Point>> curve = profile -> Plot.points(0, QUANTILES + 1, step -> {
            double widths = PROFILE_WIDTHS * step / QUANTILES;
            return new Plot.Point(widths * planting.blurSigmaUm(), profile.applyAsDouble(widths));
        });
        Plot plot = new Plot("Distance from the axis (µm)", "Contrast, relative")
                .dashedLine("Gaussian", Palette.FAINT, curve.apply(widths -> Math.exp(-widths * widths / 2)))
                .line("planted", PLANTED, curve.apply(planting.blur()::acrossFilament));
        return new CaptionedPlot(
                "blur",
                "The blur",
                "Across a long filament, as learnt from the real ones with any rings or halo. The Gaussian has σ = "
                        + Numbers.rounded(planting.blurSigmaUm(), 3) + " µm.",
                plot);
    }
}
