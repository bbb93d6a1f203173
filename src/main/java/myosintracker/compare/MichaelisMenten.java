package myosintracker.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import myosintracker.common.Samples;
import myosintracker.compare.Dependence.Span;
import myosintracker.compare.Regression.Point;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.FDistribution;

/**
 * Fits y = Vmax x / (Km + x) to movies that scatter by a share of their figure. At the true Km, y divided by the saturation
 * x / (Km + x) does not depend on the saturation. So Km is where a {@link Dependence} finds no slope, which is the least-squares
 * fit of the logarithms, and its interval holds the values that this test accepts. That interval is exact (Williams 1962), and
 * allows for days and for parts of one movie as every trend does.
 *
 * @param km undefined, like {@code vmax}, unless the levels determine it
 * @param problem why they do not, with the remedy; else empty
 * @param dependence the test at Km, which tells the design
 * @param departs whether the movies lie off the curve by more than their scatter explains
 */
public record MichaelisMenten(Span vmax, Span km, String problem, Dependence dependence, boolean departs) {
    public static final int FEWEST_LEVELS = 3;
    /** Km must be above this share of the lowest level, which is otherwise over 90% saturated. */
    private static final double LEAST_KM_OVER_LOWEST_LEVEL = 0.1;

    private static final double LEVEL = 0.05;
    private static final double DEPARTURE_LEVEL = 0.01;
    /** Far from Km the misfit swells the scatter, and the test may accept again. The search must not step that far. */
    private static final double LOG_STEP = 0.2;

    private static final double LOG_ACCURACY = 1e-8;
    private static final int MOST_EVALUATIONS = 1000;

    private static final String UNSATURATED = "the levels do not reach saturation. Add higher ones";
    private static final String SATURATED =
            "it does not rise clearly from the lowest level, which may be saturating already. Add lower ones";

    /** @param points with x and y above 0 */
    public static MichaelisMenten of(List<Point> points) {
        double[] levels =
                points.stream().mapToDouble(Point::x).distinct().sorted().toArray();
        if (levels.length < FEWEST_LEVELS) {
            return undetermined("it needs " + FEWEST_LEVELS + " levels above 0, and has " + levels.length);
        }
        double least = Math.log(LEAST_KM_OVER_LOWEST_LEVEL * levels[0]);
        double most = Math.log(levels[levels.length - 1]);
        Dependence atMost = test(points, most);
        if (Double.isNaN(atMost.freedom()) && !test(points, least).isPossible()) {
            return undetermined("there are " + atMost.design().words() + ". Add movies on further days");
        }
        UnivariateFunction slope =
                logKm -> Math.log(test(points, logKm).factor().value());
        if (slope.value(most) >= 0 || slope.value(least) <= 0) {
            return undetermined(slope.value(most) >= 0 ? UNSATURATED : SATURATED);
        }
        double logKm = root(slope, least, most);
        Span km = new Span(logKm, end(points, logKm, least), end(points, logKm, most)).mapped(Math::exp);
        if (Double.isNaN(km.low()) && Double.isNaN(km.high())) {
            return undetermined("the movies scatter too much for this range of levels. Add movies, or widen it");
        }
        if (Double.isNaN(km.low()) || Double.isNaN(km.high())) {
            return undetermined(Double.isNaN(km.high()) ? UNSATURATED : SATURATED);
        }
        return new MichaelisMenten(vmax(points, km), km, "", test(points, logKm), departs(points, km.value()));
    }

    public static MichaelisMenten undetermined(String problem) {
        return new MichaelisMenten(Span.UNDEFINED, Span.UNDEFINED, problem, new Dependence(List.of()), false);
    }

    public boolean isDetermined() {
        return problem.isEmpty();
    }

    public double at(double concentration) {
        return vmax.value() * concentration / (km.value() + concentration);
    }

    private static Dependence test(List<Point> points, double logKm) {
        return new Dependence(bySaturation(points, Math.exp(logKm)));
    }

    /** Each point's saturation, and the Vmax that it implies. */
    private static List<Point> bySaturation(List<Point> points, double km) {
        return points.stream()
                .map(point -> point.withX(point.x() / (km + point.x())).withY(point.y() * (km + point.x()) / point.x()))
                .toList();
    }

    /** The first log Km on the way to {@code limit} that the test rejects; NaN if there is none. */
    private static double end(List<Point> points, double from, double limit) {
        UnivariateFunction excess = logKm -> {
            double pValue = test(points, logKm).pValue();
            return (Double.isNaN(pValue) ? 1 : pValue) - LEVEL;
        };
        int steps = (int) Math.ceil(Math.abs(limit - from) / LOG_STEP);
        double accepted = from;
        for (int step = 1; step <= steps; step++) {
            double next = from + (limit - from) * step / steps;
            if (excess.value(next) < 0) {
                return root(excess, Math.min(accepted, next), Math.max(accepted, next));
            }
            accepted = next;
        }
        return Double.NaN;
    }

    private static double root(UnivariateFunction function, double low, double high) {
        return new BrentSolver(LOG_ACCURACY).solve(MOST_EVALUATIONS, function, low, high);
    }

    /** Each arm joins, in squares, the scatter between days or else movies, and the shift at that end of Km's interval. */
    private static Span vmax(List<Point> points, Span km) {
        Span mean = logVmax(points, km.value());
        DoubleBinaryOperator arm = (end, kmAtEnd) ->
                Math.hypot(end - mean.value(), logVmax(points, kmAtEnd).value() - mean.value());
        return new Span(
                        mean.value(),
                        mean.value() - arm.applyAsDouble(mean.low(), km.low()),
                        mean.value() + arm.applyAsDouble(mean.high(), km.high()))
                .mapped(Math::exp);
    }

    private static Span logVmax(List<Point> points, double km) {
        boolean hasDays = Regression.grouped(points, Point::day).size() > 1;
        return MovieMean.arithmetic(Samples.defined(
                Regression.grouped(bySaturation(points, km), hasDays ? Point::day : Point::movie),
                MichaelisMenten::meanLog));
    }

    /** The F-test of lack of fit: the levels' means against the scatter within levels, once each day's mean is taken off. */
    private static boolean departs(List<Point> points, double km) {
        Collection<List<Point>> days = Regression.grouped(bySaturation(points, km), Point::day);
        List<Point> residuals = new ArrayList<>();
        for (List<Point> day : days) {
            double mean = meanLog(day);
            day.forEach(point -> residuals.add(point.withY(point.y() / Math.exp(mean))));
        }
        Collection<List<Point>> levels = Regression.grouped(residuals, Point::x);
        double between = levels.stream()
                .mapToDouble(level -> level.size() * Math.pow(meanLog(level), 2))
                .sum();
        double within = residuals.stream()
                        .mapToDouble(point -> Math.pow(Math.log(point.y()), 2))
                        .sum()
                - between;
        int ofMisfit = levels.size() - 2;
        int ofScatter = points.size() - levels.size() - days.size() + 1;
        return ofScatter > 0
                && new FDistribution(null, ofMisfit, ofScatter)
                                .cumulativeProbability(between / ofMisfit / (within / ofScatter))
                        > 1 - DEPARTURE_LEVEL;
    }

    private static double meanLog(List<Point> points) {
        return Samples.mean(Samples.defined(points, point -> Math.log(point.y())));
    }
}
