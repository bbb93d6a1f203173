package myosintracker.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import myosintracker.pipeline.Result;
import myosintracker.report.Page;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Size;
import myosintracker.statistics.SizeClass;
import org.jfree.chart.axis.NumberAxis;

/** Dwell time, speed and processive fraction against the length and the mass of the filaments. */
public final class SizeSection {
    private static final double KDA_PER_MDA = 1000;

    private SizeSection() {}

    public static void addTo(Page page, Result result) {
        List<CaptionedPlot> figures = new ArrayList<>();
        for (Size size : Size.values()) {
            List<SizeClass> classes = result.statistics().sizeClasses().stream()
                    .filter(part -> part.sortedBy() == size)
                    .toList();
            if (classes.size() > 1) {
                SizeClass.FIGURES.forEach(headline -> figures.add(figure(headline, size, classes, result)));
            }
        }
        if (figures.isEmpty()) {
            page.paragraph("Too few included tracks have a length or an integrated contrast to sort them by it.");
            return;
        }
        page.paragraph(
                "Classes of equally many tracks, with 95% intervals. Tracks are sorted by their first spot, and a"
                        + " class's size is the median of the middle ones. The tracks of faint filaments break more often, which"
                        + " alone shortens their dwell time. sizes.csv has the values.");
        page.figures(3, figures);
    }

    private static CaptionedPlot figure(Headline headline, Size size, List<SizeClass> classes, Result result) {
        double contrastPerMda = KDA_PER_MDA * result.settings().number(Setting.CONTRAST_PER_KDA);
        boolean hasMass = !Double.isNaN(contrastPerMda);
        NumberAxis along = PlotAxes.linear(
                size == Size.LENGTH
                        ? "Length (µm)"
                        : hasMass ? "Mass (MDa)" : "Integrated contrast (image units × px²)");
        along.setAutoRangeIncludesZero(false);
        along.setLowerMargin(along.getUpperMargin());
        List<Estimate> estimates = classes.stream()
                .map(part -> Objects.requireNonNull(part.figures().get(headline)))
                .toList();
        List<Plot.Point> points = Plot.points(0, classes.size(), i -> {
            SizeClass part = classes.get(i);
            return new Plot.Point(
                    size == Size.LENGTH ? part.lengthUm() : part.integratedContrast() / (hasMass ? contrastPerMda : 1),
                    estimates.get(i));
        });
        return new CaptionedPlot(
                size.key() + "-" + headline.stem().replace('_', '-'),
                headline.label() + " against " + (size == Size.LENGTH || hasMass ? size.key() : "integrated contrast"),
                (size == Size.LENGTH
                                ? "Length is without the blur."
                                : hasMass ? "By the given contrast per kDa." : "In iSCAT it is proportional to mass.")
                        + TimeSection.doubts(headline, estimates, result),
                new Plot(along, PlotAxes.linear(headline.labelWithUnit())).dots("", Palette.INK, points));
    }
}
