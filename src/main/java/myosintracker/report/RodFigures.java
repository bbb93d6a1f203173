package myosintracker.report;

import java.util.List;
import java.util.Objects;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Result;
import myosintracker.settings.Setting;
import myosintracker.statistics.Histogram;

/** What fitting rods measures: length, mass and the errors of each fit. */
final class RodFigures {
    private static final int BINS = 40;

    private RodFigures() {}

    /** Whether any included spot was fitted as a rod. */
    static boolean applyTo(Result result) {
        return result.statistics().included().stream()
                .flatMap(filament -> filament.track().spots().stream())
                .anyMatch(spot -> spot.rod() != null);
    }

    static List<Figure> of(Result result) {
        List<Spot> spots = result.statistics().included().stream()
                .flatMap(filament -> filament.track().spots().stream())
                .toList();
        List<RodFit> rods =
                spots.stream().map(Spot::rod).filter(Objects::nonNull).toList();
        double pixelUm = result.settings().number(Setting.PIXEL_SIZE);
        Footage footage = result.footage();
        String psf = footage == null || Double.isNaN(footage.psfSigmaPx())
                ? ""
                : " The point-spread function has σ = " + Numbers.rounded(footage.psfSigmaPx(), 3) + " px.";
        double[] angleErrors = Samples.defined(rods, RodFit::axisErrorRad);
        return List.of(
                new Figure(
                        "rod-length",
                        "Rod length",
                        "Of each spot, without the blur." + psf,
                        new Plot("Length (µm)", "Probability density (1/µm)")
                                .line(
                                        "",
                                        Palette.INK,
                                        outline(Samples.defined(rods, rod -> rod.lengthPx() * pixelUm)))),
                new Figure(
                        "integrated-contrast",
                        "Integrated contrast",
                        "Of each spot. In iSCAT it is proportional to mass.",
                        new Plot("Integrated contrast (image units × px²)", "Probability density")
                                .line("", Palette.INK, outline(Samples.defined(spots, Spot::integratedContrast)))),
                new Figure(
                        "position-error",
                        "Position errors",
                        "The standard error of each fit. The median error of the angle is "
                                + Numbers.rounded(Samples.median(angleErrors), 2) + " rad.",
                        new Plot("Standard error (nm)", "Probability density (1/nm)")
                                .line(
                                        "along the axis",
                                        Palette.GREEN,
                                        outline(Samples.defined(rods, rod -> 1000 * rod.alongErrorPx() * pixelUm)))
                                .line(
                                        "across the axis",
                                        Palette.PURPLE,
                                        outline(Samples.defined(rods, rod -> 1000 * rod.acrossErrorPx() * pixelUm)))));
    }

    private static List<Plot.Point> outline(double[] values) {
        double top = 1.2 * Samples.quantile(values, 0.98);
        return top > 0 ? DistributionFigures.outline(new Histogram(values, 0, top / BINS, BINS + 1), BINS) : List.of();
    }
}
