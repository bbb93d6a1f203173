package myosintracker.testing;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.Angles;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.SpotRow;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Headline;

/**
 * A result against a simulation's truth. Spots pair up one to one within 3 px, and those within 10 px of the border are
 * left out, as are specks of debris on excluded tracks. The errors are relative to the {@link Truth}.
 */
public record Score(
        double detectionF1,
        double linkJaccard,
        double processiveF1,
        double positionRmsePx,
        double axisRmseDeg,
        double dwellError,
        double diffusivityError,
        double angularDiffusivityError,
        double speedError,
        double processiveFractionError,
        double stillFractionError,
        Set<Headline> doubted,
        Truth truth) {
    private static final double GATE_PX = 3;
    private static final double BORDER_PX = 10;

    private record Pair(double distance2, SpotRow found, TrueSpot truth) {}

    public static Score of(Result result, Simulation simulation) {
        MovieInfo movie = result.analysis().movie();
        List<TrueSpot> truths =
                simulation.events().stream().flatMap(List::stream).toList();
        List<SpotRow> rows = SpotRow.table(result.analysis().filaments()).rows();
        Map<SpotRow, TrueSpot> partners = pair(rows, truths);
        List<SpotRow> found = withoutExcludedSpecks(rows, partners.keySet(), simulation);
        Predicate<TrueSpot> inner = spot -> movie.borderDistancePx(spot.xPx(), spot.yPx()) >= BORDER_PX;
        Predicate<SpotRow> counted = row -> partners.containsKey(row)
                ? inner.test(partners.get(row))
                : movie.borderDistancePx(row.spot().xPx(), row.spot().yPx()) >= BORDER_PX;
        Predicate<SpotRow> walks = row -> row.filament().motion().isProcessive(row.point());
        List<SpotRow> hits =
                found.stream().filter(counted).filter(partners::containsKey).toList();

        long trueLinks = simulation.events().stream()
                .mapToLong(event -> IntStream.range(1, event.size())
                        .filter(i -> inner.test(event.get(i - 1)) && inner.test(event.get(i)))
                        .count())
                .sum();
        long foundLinks = 0;
        long rightLinks = 0;
        for (SpotRow row : found) {
            SpotRow before = new SpotRow(row.filament(), row.point() - 1);
            if (row.point() > 0 && counted.test(row) && counted.test(before)) {
                TrueSpot from = partners.get(before);
                TrueSpot to = partners.get(row);
                foundLinks++;
                rightLinks +=
                        from != null && to != null && from.id() == to.id() && to.frame() == from.frame() + 1 ? 1 : 0;
            }
        }
        Truth truth = Truth.of(simulation);
        return new Score(
                2.0
                        * hits.size()
                        / (truths.stream().filter(inner).count()
                                + found.stream().filter(counted).count()),
                (double) rightLinks / (trueLinks + foundLinks - rightLinks),
                2.0
                        * hits.stream()
                                .filter(walks)
                                .filter(row -> partners.get(row).processive())
                                .count()
                        / (truths.stream()
                                        .filter(inner)
                                        .filter(TrueSpot::processive)
                                        .count()
                                + found.stream().filter(counted).filter(walks).count()),
                rootMeanSquare(hits, row -> Math.sqrt(distance2(row, partners.get(row)))),
                Math.toDegrees(rootMeanSquare(
                        hits,
                        row -> Angles.wrapAxis(
                                row.spot().axisRad() - partners.get(row).orientationRad()))),
                error(result, Headline.MEAN_DWELL, truth.meanDwellS()),
                error(result, Headline.DIFFUSIVITY, truth.diffusivityUm2S()),
                error(result, Headline.ANGULAR_DIFFUSIVITY, truth.angularDiffusivityRad2S()),
                error(result, Headline.PROCESSIVE_SPEED, truth.speedUmS()),
                error(result, Headline.PROCESSIVE_FRACTION, truth.processiveFraction()),
                error(result, Headline.STILL_FRACTION, truth.stillFraction()),
                Arrays.stream(Headline.values())
                        .filter(headline -> !result.doubts(headline).isEmpty())
                        .collect(Collectors.toSet()),
                truth);
    }

    /** Tracks the simulated movie; the published method is given the true D. */
    public static Score of(String method, Simulation simulation) {
        return of(track(method, simulation, simulation.movie("simulated"), RunControl.DEFAULT), simulation);
    }

    /** Tracks {@code movie}, which shows the simulation, with the settings that a score is taken with. */
    public static Result track(String method, Simulation simulation, Movie movie, RunControl control) {
        Settings settings = Settings.defaults()
                .with("method", method)
                .with("diffusivity", simulation.scene().get(Knob.DIFFUSIVITY_UM2_S));
        return Pipeline.track(movie, settings, control);
    }

    /** NaN where the truth is 0 or undefined. */
    private static double error(Result result, Headline headline, double truth) {
        return truth > 0 ? result.estimate(headline).value() / truth - 1 : Double.NaN;
    }

    private static double rootMeanSquare(List<SpotRow> rows, ToDoubleFunction<SpotRow> error) {
        return Math.sqrt(rows.stream()
                .mapToDouble(error)
                .map(value -> value * value)
                .average()
                .orElse(Double.NaN));
    }

    private static List<SpotRow> withoutExcludedSpecks(List<SpotRow> rows, Set<SpotRow> paired, Simulation simulation) {
        List<SpotRow> excluded = rows.stream()
                .filter(row ->
                        !paired.contains(row) && !row.filament().selection().included())
                .toList();
        Set<SpotRow> specks = pair(
                        excluded,
                        simulation.debris().stream().flatMap(List::stream).toList())
                .keySet();
        return rows.stream().filter(row -> !specks.contains(row)).toList();
    }

    private static Map<SpotRow, TrueSpot> pair(List<SpotRow> found, List<TrueSpot> truths) {
        Map<Integer, List<TrueSpot>> byFrame = truths.stream().collect(Collectors.groupingBy(TrueSpot::frame));
        List<Pair> pairs = new ArrayList<>();
        for (SpotRow row : found) {
            for (TrueSpot truth : byFrame.getOrDefault(row.spot().frame(), List.of())) {
                if (distance2(row, truth) <= GATE_PX * GATE_PX) {
                    pairs.add(new Pair(distance2(row, truth), row, truth));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::distance2));
        Map<SpotRow, TrueSpot> partners = new HashMap<>();
        Set<TrueSpot> taken = new HashSet<>();
        for (Pair pair : pairs) {
            if (!partners.containsKey(pair.found) && taken.add(pair.truth)) {
                partners.put(pair.found, pair.truth);
            }
        }
        return partners;
    }

    private static double distance2(SpotRow row, TrueSpot truth) {
        return Point2D.distanceSq(row.spot().xPx(), row.spot().yPx(), truth.xPx(), truth.yPx());
    }
}
