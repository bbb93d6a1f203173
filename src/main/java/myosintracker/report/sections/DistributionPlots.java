package myosintracker.report.sections;

import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import myosintracker.common.Samples;
import myosintracker.method.SelectionRules;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Result;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.curves.Histogram;
import myosintracker.statistics.curves.Observable;
import myosintracker.statistics.curves.Occupancy;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;

/** The plots that are histograms, and the count of filaments over time. */
public final class DistributionPlots {
    private static final int AREA_BINS = 60;
    private static final int MOST_TIME_POINTS = 1500;
    private static final List<Map.Entry<Integer, Color>> GUIDE_SLOPES =
            List.of(Map.entry(3, Palette.BLUE), Map.entry(6, Palette.VERMILION));
    private static final String DENSITY = "Probability density";

    private DistributionPlots() {}

    public static List<CaptionedPlot> areas(Result result) {
        Analysis analysis = result.analysis();
        SelectionRules rules = analysis.selectionRules();
        double[] all = areas(analysis.filaments());
        double[] included = areas(result.statistics().included());
        double top = Math.max(1.2 * rules.maxAreaPx2(), all.length == 0 ? 0 : Samples.quantile(all, 0.99));
        Plot linear = new Plot(Observable.AREA.axisLabel(), DENSITY + " (1/px²)");
        Plot logarithmic =
                new Plot(PlotAxes.logarithmic(Observable.AREA.axisLabel()), PlotAxes.logarithmic(DENSITY + " (1/px²)"));
        for (double[] areas : List.of(all, included)) {
            String name = areas == all ? "all spots" : "included tracks";
            Color colour = areas == all ? Palette.FAINT : Palette.GREEN;
            linear.line(name, colour, outline(new Histogram(areas, 0, top / AREA_BINS, AREA_BINS + 1), AREA_BINS));
            logarithmic.dots(name, colour, logBinned(areas));
        }
        addGuideSlopes(logarithmic, logBinned(included));
        for (Plot plot : List.of(linear, logarithmic)) {
            plot.cutAtX(rules.maxAreaPx2(), "max")
                    .cutAtX(analysis.settings().number(Setting.MIN_AREA), "min")
                    .cutAtX(rules.averageAreaPx2(), "av");
        }
        return List.of(
                new CaptionedPlot("areas", "Areas", "Area is π·6a·6b. The lines are A_min, A_av and A_max.", linear),
                new CaptionedPlot(
                        "areas-log-log",
                        "Areas, log-log",
                        "Overlaps and aggregates make the tail. The sloping lines guide the eye, with the slopes that the legend gives.",
                        logarithmic));
    }

    /** From the peak, as far as the points reach. */
    private static void addGuideSlopes(Plot plot, List<Plot.Point> densities) {
        List<Plot.Point> shown =
                densities.stream().filter(point -> point.y() > 0).toList();
        if (shown.size() < 2) {
            return;
        }
        Plot.Point peak = Collections.max(shown, Comparator.comparingDouble(Plot.Point::y));
        double lowest = shown.stream().mapToDouble(Plot.Point::y).min().orElseThrow();
        for (Map.Entry<Integer, Color> guide : GUIDE_SLOPES) {
            int steepness = guide.getKey();
            double reach =
                    Math.min(shown.get(shown.size() - 1).x() / peak.x(), Math.pow(peak.y() / lowest, 1.0 / steepness));
            plot.dashedLine(
                    "−" + steepness,
                    guide.getValue(),
                    List.of(peak, new Plot.Point(peak.x() * reach, peak.y() / Math.pow(reach, steepness))));
        }
    }

    public static CaptionedPlot occupancy(Analysis analysis, Statistics statistics) {
        int frames = analysis.movie().frames();
        Occupancy occupancy = new Occupancy(analysis.filaments(), frames);
        int stride = (frames - 1) / MOST_TIME_POINTS + 1;
        Plot plot = new Plot("Time (s)", "Filaments per frame");
        for (State state : shownStates(statistics)) {
            List<Plot.Point> counts = Plot.points(
                    0,
                    (frames - 1) / stride + 1,
                    i -> new Plot.Point(
                            i * stride * analysis.movie().calibration().frameIntervalS(),
                            occupancy.bound(state, i * stride)));
            if (frames == 1) {
                plot.dots(state.key(), Palette.of(state), counts);
            } else {
                plot.line(state.key(), Palette.of(state), counts);
            }
        }
        return new CaptionedPlot("filaments-per-frame", "Filaments per frame", "On all tracks, included or not.", plot);
    }

    /** One observable in all states. Long-tailed ones get a logarithmic density. */
    public static CaptionedPlot byState(Statistics statistics, Observable observable, String title, String caption) {
        boolean longTailed = Set.of(Observable.DWELL, Observable.DISTANCE, Observable.PATH, Observable.SEGMENTS)
                .contains(observable);
        String label = observable.axisLabel();
        String densityLabel = label.endsWith(")")
                ? DENSITY + " (" + inverse(label.substring(label.lastIndexOf('(') + 1, label.length() - 1)) + ")"
                : "Probability";
        org.jfree.chart.axis.NumberAxis along = PlotAxes.linear(label);
        along.setAutoRangeStickyZero(observable != Observable.SEGMENTS);
        Plot plot = new Plot(along, longTailed ? PlotAxes.logarithmic(densityLabel) : PlotAxes.linear(densityLabel));
        // Tracks that are too short are excluded, so a state lacks most of its stretches of that length.
        double least = observable == Observable.DWELL
                ? statistics.distribution(observable, State.ALL).histogram().edge(0)
                : Double.NEGATIVE_INFINITY;
        for (State state : shownStates(statistics)) {
            Histogram histogram = statistics.distribution(observable, state).histogram();
            if (state == State.STILL && observable == Observable.SEGMENT_SPEED) {
                // Their spike at zero would flatten the other curves.
                continue;
            }
            if (longTailed) {
                plot.dots(
                        state.key(),
                        Palette.of(state),
                        centres(histogram, 0, histogram.regularBins()).stream()
                                .filter(point -> point.x() > least)
                                .toList());
            } else {
                plot.line(state.key(), Palette.of(state), outline(histogram, histogram.regularBins()));
            }
        }
        return new CaptionedPlot(
                observable.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                title,
                caption + (least > 0 ? " Segments briefer than any track are not drawn." : ""),
                plot);
    }

    /** The method's states, less a still one that no included track has. */
    public static List<State> shownStates(Statistics statistics) {
        boolean anyStill = Palette.legendOf(statistics.included()).contains(MotionState.STILL);
        return statistics.states().stream()
                .filter(state -> state != State.STILL || anyStill)
                .toList();
    }

    public static List<Plot.Point> outline(Histogram histogram, int bins) {
        return Plot.points(0, 2 * bins, i -> new Plot.Point(histogram.edge((i + 1) / 2), histogram.density(i / 2)));
    }

    static List<Plot.Point> centres(Histogram histogram, int fromBin, int toBin) {
        return Plot.points(
                fromBin,
                toBin,
                bin -> new Plot.Point((histogram.edge(bin) + histogram.edge(bin + 1)) / 2, histogram.density(bin)));
    }

    private static String inverse(String unit) {
        return unit.equals("µm/s") ? "s/µm" : "1/" + unit;
    }

    private static double[] areas(List<Filament> filaments) {
        return Samples.defined(
                filaments.stream()
                        .flatMap(filament -> filament.track().spots().stream())
                        .toList(),
                Spot::areaPx2);
    }

    private static List<Plot.Point> logBinned(double[] areas) {
        double[] logs = Arrays.stream(areas)
                .filter(area -> area > 0)
                .map(Math::log)
                .sorted()
                .toArray();
        if (logs.length == 0) {
            return List.of();
        }
        double width = 0.1;
        double start = width * Math.floor(logs[0] / width);
        Histogram histogram = new Histogram(logs, start, width, (int) ((logs[logs.length - 1] - start) / width) + 1);
        return centres(histogram, 0, histogram.bins()).stream()
                .map(point -> new Plot.Point(Math.exp(point.x()), point.y() / Math.exp(point.x())))
                .toList();
    }
}
