package myosintracker.report.pages;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.compare.Profile;
import myosintracker.compare.Profile.Kept;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Comparison.Condition;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.statistics.curves.Histogram;
import myosintracker.statistics.curves.Observable;

/** The conditions' distributions and survival curves, each the mean of its movies' own. */
final class OverlaidPlots {
    private static final int FEWEST_BINS = 8;
    private static final int MOST_BINS = 40;
    /** The share of each movie's values that the axis reaches. */
    private static final double SHOWN_SHARE = 0.995;

    private static final int MOST_STAIRS = 1000;
    private static final int MOST_SINGLE_CURVES = 30;
    private static final int SINGLE_CURVE_ALPHA = 60;

    private final List<Condition> conditions;
    private final ConditionStyle style;

    OverlaidPlots(Comparison comparison, ConditionStyle style) {
        conditions = comparison.conditions();
        this.style = style;
    }

    List<CaptionedPlot> all() {
        String area = Observable.AREA.axisLabel();
        return List.of(
                new CaptionedPlot(
                        "survival", "Survival", "Kaplan-Meier curves. The faint ones are single movies.", survival()),
                new CaptionedPlot("walking-speeds", "Speeds", "Of processive steps.", density(Kept.WALKING_SPEED)),
                new CaptionedPlot("run-paths", "Runs", "The path of each processive segment.", density(Kept.RUN_PATH)),
                new CaptionedPlot(
                        "distances", "Distances", "From a track's first spot to its last.", logDensity(Kept.DISTANCE)),
                new CaptionedPlot(
                        "walking-angles",
                        "Angles",
                        "Between axis and travel, in processive steps.",
                        density(Kept.WALKING_ANGLE)),
                new CaptionedPlot(
                        "areas-all",
                        "Areas of all spots",
                        "Before the largest area excludes aggregates.",
                        density(area, Profile::allAreasPx2)),
                new CaptionedPlot(
                        "areas-all-log-log",
                        "Areas of all spots, log-log",
                        "Overlaps and aggregates make the tail.",
                        logLogDensity(area, Profile::allAreasPx2)),
                new CaptionedPlot("areas-included", "Areas of included tracks", "", density(Kept.AREA)),
                new CaptionedPlot(
                        "areas-included-log-log",
                        "Areas of included tracks, log-log",
                        "",
                        logLogDensity(area, profile -> profile.sample(Kept.AREA))));
    }

    private Plot survival() {
        Plot plot = new Plot(PlotAxes.linear("Dwell time (s)"), PlotAxes.logarithmic("Share still bound"));
        boolean withSingles = profiles().size() <= MOST_SINGLE_CURVES;
        for (Condition condition : conditions) {
            Color colour = style.colour(condition.name());
            List<Replicate> movies = condition.replicates();
            if (withSingles && movies.size() > 1) {
                movies.forEach(movie ->
                        plot.line("", Palette.translucent(colour, SINGLE_CURVE_ALPHA), stairs(List.of(movie))));
            }
            plot.line(style.legendName(condition.name()), colour, stairs(movies));
        }
        return plot;
    }

    /** The mean of the movies' curves, up to the last ending in any. */
    private static List<Plot.Point> stairs(List<Replicate> movies) {
        double[] timesS = Profile.thinned(
                movies.stream()
                        .flatMap(movie -> movie.profiles().stream())
                        .flatMapToDouble(profile -> Arrays.stream(profile.endingsS()))
                        .distinct()
                        .toArray(),
                MOST_STAIRS);
        List<Plot.Point> stairs = new ArrayList<>();
        double before = 1;
        for (double timeS : timesS) {
            stairs.add(new Plot.Point(timeS, before));
            before = Samples.mean(Samples.defined(
                    movies, movie -> Samples.mean(Samples.defined(movie.profiles(), part -> part.surviving(timeS)))));
            stairs.add(new Plot.Point(timeS, before));
        }
        return stairs;
    }

    private Plot density(Kept kept) {
        return density(kept.axisLabel(), profile -> profile.sample(kept));
    }

    private Plot density(String label, Function<Profile, double[]> sample) {
        return outlines(new Plot(label, densityOf(label)), sample);
    }

    private Plot logDensity(Kept kept) {
        return outlines(
                new Plot(PlotAxes.linear(kept.axisLabel()), PlotAxes.logarithmic(densityOf(kept.axisLabel()))),
                profile -> profile.sample(kept));
    }

    private Plot outlines(Plot plot, Function<Profile, double[]> sample) {
        int bins = bins(sample);
        double width = extreme(sample, SHOWN_SHARE) / bins;
        for (Condition condition : width > 0 ? conditions : List.<Condition>of()) {
            double[] densities = densities(condition, sample, 0, width, bins);
            plot.line(
                    style.legendName(condition.name()),
                    style.colour(condition.name()),
                    Plot.points(0, 2 * bins, i -> new Plot.Point(width * (i / 2 + i % 2), densities[i / 2])));
        }
        return plot;
    }

    private Plot logLogDensity(String label, Function<Profile, double[]> sample) {
        Plot plot = new Plot(PlotAxes.logarithmic(label), PlotAxes.logarithmic(densityOf(label)));
        Function<Profile, double[]> logs = sample.andThen(values ->
                Arrays.stream(values).filter(value -> value > 0).map(Math::log).toArray());
        int bins = bins(sample);
        double start = -extreme(
                logs.andThen(
                        values -> Arrays.stream(values).map(value -> -value).toArray()),
                1);
        double width = (extreme(logs, 1) - start) / (bins - 0.5);
        DoubleUnaryOperator centre = bin -> Math.exp(start + (bin + 0.5) * width);
        for (Condition condition : width > 0 ? conditions : List.<Condition>of()) {
            double[] densities = densities(condition, logs, start, width, bins);
            plot.dots(
                    style.legendName(condition.name()),
                    style.colour(condition.name()),
                    Plot.points(
                            0,
                            bins,
                            bin -> new Plot.Point(
                                    centre.applyAsDouble(bin), densities[bin] / centre.applyAsDouble(bin))));
        }
        return plot;
    }

    /** A further bin takes what lies beyond, so the densities are those among all values. */
    private static double[] densities(
            Condition condition, Function<Profile, double[]> sample, double start, double width, int bins) {
        List<List<Histogram>> movies = condition.replicates().stream()
                .map(movie -> movie.profiles().stream()
                        .map(profile -> new Histogram(sample.apply(profile), start, width, bins + 1))
                        .toList())
                .toList();
        return IntStream.range(0, bins)
                .mapToDouble(bin -> Samples.mean(Samples.defined(
                        movies, parts -> Samples.mean(Samples.defined(parts, part -> part.density(bin))))))
                .toArray();
    }

    private static String densityOf(String label) {
        return "Probability density (per " + label.substring(label.lastIndexOf('(') + 1);
    }

    /** Twice the cube root of a condition's usual number of values. */
    private int bins(Function<Profile, double[]> sample) {
        double values = Samples.mean(Samples.defined(profiles(), profile -> sample.apply(profile).length))
                * profiles().size()
                / conditions.size();
        return Math.max(FEWEST_BINS, Math.min(MOST_BINS, (int) (2 * Math.cbrt(values))));
    }

    /** The highest of the movies' quantiles; NaN if none has a value. */
    private double extreme(Function<Profile, double[]> sample, double share) {
        return Arrays.stream(Samples.defined(profiles(), profile -> Samples.quantile(sample.apply(profile), share)))
                .max()
                .orElse(Double.NaN);
    }

    private List<Profile> profiles() {
        return conditions.stream()
                .flatMap(condition -> condition.replicates().stream())
                .flatMap(movie -> movie.profiles().stream())
                .toList();
    }
}
