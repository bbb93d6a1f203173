package myosintracker.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import myosintracker.common.Samples;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A straight line through movies' figures, and the t-test of its slope. With x = 0 for a reference and 1 for a
 * condition, the slope is their difference. The test follows from the design alone, never from the figures.
 *
 * @param slope NaN unless there are two values of x
 * @param freedom NaN if the design allows no test
 * @param leftOut how many movies the test does not use
 */
public record Regression(double slope, double standardError, double freedom, Design design, int leftOut) {
    private static final double UPPER_QUANTILE = 0.975;
    /** When a side's few movies agree by chance, Welch's formula takes the other's freedom: 2 against 10 would err in 10%. */
    private static final int MOST_FREEDOM_OVER_SMALLER_SIDE = 3;

    /**
     * One movie's figure.
     *
     * @param movie the same for all parts of one movie
     * @param day empty if days are not given
     * @param stratum what else is held fixed; only points that share it are compared
     */
    public record Point(double x, double y, String movie, String day, String stratum) {
        Point withX(double other) {
            return new Point(other, y, movie, day, stratum);
        }

        public Point withY(double other) {
            return new Point(x, other, movie, day, stratum);
        }
    }

    /** The test that was made, or why there is none. */
    public enum Design {
        STUDENT("Student's t-test"),
        WELCH("Welch's t-test"),
        BY_DAY("t-test within days"),
        BY_MOVIE("t-test within movies"),
        DAY_MEANS("t-test of the days' means"),
        TOO_FEW("too few movies"),
        SAME_MOVIE("the figures are of the same movie"),
        CONFOUNDED("too few days to tell it from a difference between days");

        private final String words;

        Design(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public static Regression of(List<Point> points) {
        List<Point> independent = new ArrayList<>();
        List<List<Point>> repeated = new ArrayList<>();
        for (List<Point> ofMovie : grouped(points, Point::movie)) {
            if (levels(ofMovie).size() > 1) {
                repeated.add(ofMovie);
            } else {
                independent.add(averaged(ofMovie));
            }
        }
        if (repeated.size() > 1) {
            double[] slopes = Samples.defined(repeated, ofMovie -> leastSquares(List.of(ofMovie)).slope);
            return new Regression(
                    Samples.mean(slopes),
                    Samples.standardDeviation(slopes) / Math.sqrt(slopes.length),
                    slopes.length - 1,
                    Design.BY_MOVIE,
                    independent.size());
        }
        Regression fit = ofIndependent(independent);
        if (fit.isTest()) {
            return fit.as(fit.design, fit.leftOut + repeated.size());
        }
        return repeated.isEmpty() ? fit : untested(points, Design.SAME_MOVIE);
    }

    public boolean isTest() {
        return freedom > 0;
    }

    /** Two-sided. */
    public double pValue() {
        return isTest() ? 2 * student(freedom).cumulativeProbability(-Math.abs(slope / standardError)) : Double.NaN;
    }

    /** How many standard errors reach to either end of a 95% interval. */
    public static double errorsTo95(double freedom) {
        return freedom > 0 ? student(freedom).inverseCumulativeProbability(UPPER_QUANTILE) : Double.NaN;
    }

    /** Within days where they allow it. Otherwise the movies of a day are no replicates, and count as one. */
    private static Regression ofIndependent(List<Point> points) {
        Regression withinDays = withinBlocks(points, point -> List.of(point.day, point.stratum));
        if (grouped(points, Point::day).size() < 2) {
            return withinDays;
        }
        if (withinDays.isTest()) {
            return withinDays.as(Design.BY_DAY, withinDays.leftOut);
        }
        List<Point> days = grouped(points, point -> List.of(point.day, point.stratum, point.x)).stream()
                .map(Regression::averaged)
                .toList();
        Regression ofDays = withinBlocks(days, Point::stratum);
        if (ofDays.isTest()) {
            return ofDays.as(Design.DAY_MEANS, ofDays.leftOut);
        }
        return untested(points, withinBlocks(points, Point::stratum).isTest() ? Design.CONFOUNDED : Design.TOO_FEW);
    }

    /** A block with a single x says nothing of the slope. */
    private static Regression withinBlocks(List<Point> points, Function<Point, Object> block) {
        List<List<Point>> blocks = grouped(points, block).stream()
                .filter(members -> levels(members).size() > 1)
                .toList();
        List<Point> used = blocks.stream().flatMap(List::stream).toList();
        List<List<Point>> sides = levels(used);
        if (sides.isEmpty() || sides.size() == 2 && sides.stream().anyMatch(side -> side.size() < 2)) {
            return untested(points, Design.TOO_FEW);
        }
        boolean unequalSides = blocks.size() == 1
                && sides.size() == 2
                && sides.get(0).size() != sides.get(1).size();
        Regression fit = unequalSides ? welch(sides.get(0), sides.get(1)) : leastSquares(blocks);
        return fit.isTest() ? fit.as(fit.design, points.size() - used.size()) : untested(points, Design.TOO_FEW);
    }

    /** One slope, and an intercept for each block. */
    private static Regression leastSquares(List<List<Point>> blocks) {
        List<Point> centred = new ArrayList<>();
        for (List<Point> block : blocks) {
            Point centre = averaged(block);
            block.forEach(point -> centred.add(new Point(point.x - centre.x, point.y - centre.y, "", "", "")));
        }
        double squaresX = sum(centred, point -> point.x * point.x);
        double slope = sum(centred, point -> point.x * point.y) / squaresX;
        int freedom = centred.size() - blocks.size() - 1;
        double residualVariance = sum(centred, point -> Math.pow(point.y - slope * point.x, 2)) / freedom;
        return new Regression(slope, Math.sqrt(residualVariance / squaresX), freedom, Design.STUDENT, 0);
    }

    /** Student's test bears unequal scatter only if the sides are equally large; then Welch's is too strict. */
    private static Regression welch(List<Point> one, List<Point> other) {
        double first = varianceOfMean(one);
        double second = varianceOfMean(other);
        double freedom =
                Math.pow(first + second, 2) / (first * first / (one.size() - 1) + second * second / (other.size() - 1));
        int most = MOST_FREEDOM_OVER_SMALLER_SIDE * (Math.min(one.size(), other.size()) - 1);
        double run = other.get(0).x - one.get(0).x;
        return new Regression(
                (averaged(other).y - averaged(one).y) / run,
                Math.sqrt(first + second) / Math.abs(run),
                first + second > 0 ? Math.min(freedom, most) : most,
                Design.WELCH,
                0);
    }

    private static Regression untested(List<Point> points, Design why) {
        double slope = levels(points).size() < 2 ? Double.NaN : leastSquares(List.of(points)).slope;
        return new Regression(slope, Double.NaN, Double.NaN, why, 0);
    }

    private Regression as(Design other, int unused) {
        return new Regression(slope, standardError, freedom, other, unused);
    }

    private static double varianceOfMean(List<Point> points) {
        return Math.pow(Samples.standardDeviation(Samples.defined(points, Point::y)), 2) / points.size();
    }

    /** With the labels of the first. Equal values of x stay equal to the last bit. */
    private static Point averaged(List<Point> points) {
        Point first = points.get(0);
        return new Point(
                first.x + sum(points, point -> point.x - first.x) / points.size(),
                sum(points, Point::y) / points.size(),
                first.movie,
                first.day,
                first.stratum);
    }

    private static double sum(List<Point> points, ToDoubleFunction<Point> term) {
        return points.stream().mapToDouble(term).sum();
    }

    private static List<List<Point>> levels(List<Point> points) {
        return List.copyOf(grouped(points, Point::x));
    }

    static Collection<List<Point>> grouped(List<Point> points, Function<Point, Object> key) {
        return points.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Without a random generator, which would take longer to seed than the test takes. */
    private static TDistribution student(double freedom) {
        return new TDistribution(null, freedom);
    }
}
