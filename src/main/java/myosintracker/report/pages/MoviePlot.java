package myosintracker.report.pages;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import myosintracker.common.Samples;
import myosintracker.compare.Dependence;
import myosintracker.compare.MovieMean;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.pipeline.Kinetics;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.report.plot.PlotAxes;
import myosintracker.statistics.Headline;
import org.jfree.chart.axis.ValueAxis;

/** The plot of one figure, with each movie as a point, and each condition's mean with the interval between its movies. */
final class MoviePlot {
    private static final Shape DISC = new Ellipse2D.Double(-3.3, -3.3, 6.6, 6.6);
    private static final Shape RING = ring();
    private static final Shape DASH = new Rectangle2D.Double(-10, -1, 20, 2);
    private static final Color DAY_LINE = new Color(0xcfcfcf);

    /** How far a condition's movies spread to either side of their place. */
    private static final double SPREAD_PX = 11;
    /** The interval of two or three movies can be vast, so the axis follows it only to this multiple of the figures. */
    private static final double FARTHEST_REACH = 1.6;

    private static final double HEADROOM = 1.06;
    private static final int HEIGHT_PX = 220;
    private static final int CURVE_STEPS = 60;

    /** The movies of one condition at one place. */
    private record Cluster(double x, double spread, List<Replicate> movies) {
        double x(int place) {
            return movies.size() == 1 ? x : x + spread * (2.0 * place / (movies.size() - 1) - 1);
        }
    }

    private final Headline headline;
    private final ConditionAxis along;
    private final ConditionStyle style;
    private final List<Cluster> clusters = new ArrayList<>();

    MoviePlot(Headline headline, ConditionAxis along, ConditionStyle style) {
        this.headline = headline;
        this.along = along;
        this.style = style;
        Map<Double, Map<String, List<Replicate>>> byPlace = along.movies().stream()
                .filter(movie -> movie.estimate(headline).isDefined())
                .sorted(Comparator.comparing(movie -> movie.origin().day()))
                .collect(Collectors.groupingBy(
                        along.place()::applyAsDouble,
                        TreeMap::new,
                        Collectors.groupingBy(Replicate::condition, TreeMap::new, Collectors.toList())));
        double span = along.axis().get().getRange().getLength();
        double room = Math.min(2 * SPREAD_PX * span / along.widthPx(), span / byPlace.size() / 2);
        byPlace.forEach((x, conditions) -> {
            int side = 1 - conditions.size();
            for (List<Replicate> movies : conditions.values()) {
                clusters.add(new Cluster(x + room * side / conditions.size(), room / 2 / conditions.size(), movies));
                side += 2;
            }
        });
    }

    boolean isEmpty() {
        return clusters.isEmpty();
    }

    /** @param curves each is drawn if it is determined, from the lowest level of its movies to the highest */
    Plot plot(List<Kinetics> curves) {
        List<Plot.Point> means = new ArrayList<>();
        List<Plot.Point> singles = new ArrayList<>();
        for (Cluster cluster : clusters) {
            if (cluster.movies.size() == 1) {
                singles.add(new Plot.Point(cluster.x, cluster.movies.get(0).estimate(headline)));
            } else {
                Dependence.Span mean = MovieMean.of(headline, Samples.defined(cluster.movies, this::value));
                means.add(new Plot.Point(cluster.x, mean.value(), mean.low(), mean.high()));
            }
        }
        Plot plot = new Plot(along.axis().get(), yAxis(means, singles)).sized(along.widthPx(), HEIGHT_PX);
        if (curves.stream().noneMatch(kinetics -> kinetics.fit().isDetermined())) {
            addDays(plot);
        }
        curves.stream().filter(kinetics -> kinetics.fit().isDetermined()).forEach(kinetics -> addCurve(plot, kinetics));
        plot.marks("", Palette.FAINT, new Rectangle2D.Double(), singles);
        plot.marks("mean, 95% between movies", Palette.INK, DASH, means);
        if (!singles.isEmpty()) {
            plot.legendEntry("95% within a movie", Palette.FAINT);
        }
        addMovies(plot);
        return plot;
    }

    private void addCurve(Plot plot, Kinetics kinetics) {
        DoubleUnaryOperator place = ConditionAxis.placing(kinetics.covariate());
        DoubleSummaryStatistics levels = kinetics.movies().stream()
                .mapToDouble(movie -> movie.number(kinetics.covariate()))
                .summaryStatistics();
        plot.line(
                "",
                kinetics.series().isEmpty()
                        ? Palette.INK
                        : style.colour(kinetics.movies().get(0).condition()),
                Plot.points(0, CURVE_STEPS + 1, step -> {
                    double level =
                            levels.getMin() * Math.pow(levels.getMax() / levels.getMin(), (double) step / CURVE_STEPS);
                    return new Plot.Point(
                            place.applyAsDouble(level), kinetics.fit().at(level));
                }));
    }

    /** Conditions are named where the axis does not tell them apart. */
    private void addMovies(Plot plot) {
        Map<String, List<Double>> placesByCondition = along.movies().stream()
                .collect(Collectors.groupingBy(
                        Replicate::condition,
                        LinkedHashMap::new,
                        Collectors.mapping(along.place()::applyAsDouble, Collectors.toList())));
        long places = placesByCondition.values().stream()
                .flatMap(List::stream)
                .distinct()
                .count();
        boolean named = placesByCondition.size() > 1
                && (places != placesByCondition.size()
                        || placesByCondition.values().stream()
                                .anyMatch(own -> own.stream().distinct().count() > 1));
        Map<String, List<Cluster>> byCondition = clusters.stream()
                .collect(Collectors.groupingBy(cluster -> cluster.movies.get(0).condition()));
        for (String condition : placesByCondition.keySet()) {
            List<Plot.Point> sound = new ArrayList<>();
            List<Plot.Point> doubted = new ArrayList<>();
            for (Cluster cluster : byCondition.getOrDefault(condition, List.of())) {
                for (int place = 0; place < cluster.movies.size(); place++) {
                    Replicate movie = cluster.movies.get(place);
                    (movie.doubts(headline).isEmpty() ? sound : doubted)
                            .add(new Plot.Point(cluster.x(place), value(movie)));
                }
            }
            plot.marks("", style.colour(condition), DISC, sound);
            plot.marks("", style.colour(condition), RING, doubted);
            if (named) {
                plot.legendEntry(style.legendName(condition), style.colour(condition));
            }
        }
    }

    /** Joins the movies of a day, if it has no more than one at each place. */
    private void addDays(Plot plot) {
        Map<String, List<Plot.Point>> byDay = new LinkedHashMap<>();
        Map<String, List<Double>> placesByDay = new LinkedHashMap<>();
        for (Cluster cluster : clusters) {
            for (int place = 0; place < cluster.movies.size(); place++) {
                Replicate movie = cluster.movies.get(place);
                String day = movie.origin().day();
                byDay.computeIfAbsent(day, key -> new ArrayList<>())
                        .add(new Plot.Point(cluster.x(place), value(movie)));
                placesByDay
                        .computeIfAbsent(day, key -> new ArrayList<>())
                        .add(along.place().applyAsDouble(movie));
            }
        }
        placesByDay.forEach((day, places) -> {
            if (day.isEmpty() || places.size() < 2 || places.stream().distinct().count() < places.size()) {
                byDay.remove(day);
            }
        });
        String name = "same day";
        for (List<Plot.Point> points : byDay.values()) {
            plot.line(name, DAY_LINE, points);
            name = "";
        }
    }

    private ValueAxis yAxis(List<Plot.Point> means, List<Plot.Point> singles) {
        DoubleSummaryStatistics figures = clusters.stream()
                .flatMap(cluster -> cluster.movies.stream())
                .mapToDouble(this::value)
                .summaryStatistics();
        DoubleSummaryStatistics ends = java.util.stream.Stream.concat(means.stream(), singles.stream())
                .flatMapToDouble(point -> DoubleStream.of(point.low(), point.high()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double top =
                Math.max(0, Math.max(figures.getMax(), Math.min(ends.getMax(), FARTHEST_REACH * figures.getMax())));
        double bottom =
                Math.min(0, Math.min(figures.getMin(), Math.max(ends.getMin(), FARTHEST_REACH * figures.getMin())));
        // Points at zero would be cut in half by the frame.
        double footroom = figures.getMin() > 0 ? 0 : (HEADROOM - 1) * (top > bottom ? top - bottom : 1);
        return PlotAxes.spanning(
                headline.labelWithUnit(), bottom - footroom, top > bottom ? top + (HEADROOM - 1) * (top - bottom) : 1);
    }

    private double value(Replicate movie) {
        return movie.estimate(headline).value();
    }

    private static Shape ring() {
        Area ring = new Area(new Ellipse2D.Double(-3.6, -3.6, 7.2, 7.2));
        ring.subtract(new Area(new Ellipse2D.Double(-2.1, -2.1, 4.2, 4.2)));
        return ring;
    }
}
