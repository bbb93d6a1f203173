package myosintracker.report.sections;

import java.util.List;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Result;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.settings.Setting;
import myosintracker.statistics.curves.Histogram;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;

/** What fitting rods measures: length, mass and the errors of each fit. */
public final class RodPlots {
    private static final int BINS = 40;

    private RodPlots() {}

    /** Whether any included spot was fitted as a rod. */
    public static boolean applyTo(Result result) {
        return result.statistics().included().stream()
                .flatMap(filament -> filament.track().spots().stream())
                .anyMatch(Spot::isFitted);
    }

    public static List<CaptionedPlot> of(Result result) {
        List<Spot> spots = result.statistics().included().stream()
                .flatMap(filament -> filament.track().spots().stream())
                .toList();

        double pixelUm = result.settings().number(Setting.PIXEL_SIZE);
        Footage footage = result.footage();
        String psf = footage == null || Double.isNaN(footage.psfSigmaPx())
                ? ""
                : " The point-spread function has σ = " + Numbers.rounded(footage.psfSigmaPx(), 3) + " px.";
        double[] angleErrors = Samples.defined(spots, spot -> spot.get(Measurement.AXIS_ERROR_RAD));
        return List.of(
                new CaptionedPlot(
                        "rod-length",
                        "Rod length",
                        "Of each spot, without the blur." + psf,
                        new Plot("Length (µm)", "Probability density (1/µm)")
                                .line(
                                        "",
                                        Palette.INK,
                                        outline(Samples.defined(
                                                spots, spot -> spot.get(Measurement.LENGTH_PX) * pixelUm)))),
                new CaptionedPlot(
                        "integrated-contrast",
                        "Integrated contrast",
                        "Of each spot. In iSCAT it is proportional to mass.",
                        new Plot("Integrated contrast (image units × px²)", "Probability density")
                                .line("", Palette.INK, outline(Samples.defined(spots, Spot::integratedContrast)))),
                new CaptionedPlot(
                        "position-error",
                        "Position errors",
                        "The standard error of each fit. The median error of the angle is "
                                + Numbers.rounded(Samples.median(angleErrors), 2) + " rad.",
                        new Plot("Standard error (nm)", "Probability density (1/nm)")
                                .line(
                                        "along the axis",
                                        Palette.GREEN,
                                        outline(Samples.defined(
                                                spots, spot -> 1000 * spot.get(Measurement.ALONG_ERROR_PX) * pixelUm)))
                                .line(
                                        "across the axis",
                                        Palette.PURPLE,
                                        outline(Samples.defined(
                                                spots,
                                                spot -> 1000 * spot.get(Measurement.ACROSS_ERROR_PX) * pixelUm)))));
    }

    private static List<Plot.Point> outline(double[] values) {
        double top = 1.2 * Samples.quantile(values, 0.98);
        return top > 0 ? DistributionPlots.outline(new Histogram(values, 0, top / BINS, BINS + 1), BINS) : List.of();
    }
}
