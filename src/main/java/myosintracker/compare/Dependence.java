package myosintracker.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import myosintracker.compare.Regression.Design;
import myosintracker.compare.Regression.Point;

/**
 * Whether movies' figures change with x. Movies scatter by a share of their figure, so the test is on logarithms. A
 * figure of zero or less has none, and leaving it out would hide the change: the test is then on the plain values.
 */
public final class Dependence {
    /** A standard error under this share of the figures is rounding. */
    private static final double LEAST_SCATTER = 1e-9;

    /** A value with its 95% interval. Each may be NaN. */
    public record Span(double value, double low, double high) {
        public static final Span UNDEFINED = new Span(Double.NaN, Double.NaN, Double.NaN);

        Span mapped(DoubleUnaryOperator rising) {
            return new Span(rising.applyAsDouble(value), rising.applyAsDouble(low), rising.applyAsDouble(high));
        }
    }

    private final List<Point> points;
    private final int undefined;
    private final boolean signed;
    private final boolean logarithmic;
    private final Regression fit;
    private final boolean scatters;

    public Dependence(List<Point> all) {
        this(all, false);
    }

    /**
     * Points whose y is NaN are left out, and counted.
     *
     * @param signed whether the figure takes either sign, so that it has an increase but never a ratio
     */
    public Dependence(List<Point> all, boolean signed) {
        this.signed = signed;
        points = all.stream().filter(point -> !Double.isNaN(point.y())).toList();
        undefined = all.size() - points.size();
        logarithmic = !signed && points.stream().allMatch(point -> point.y() > 0);
        fit = Regression.of(
                logarithmic
                        ? points.stream()
                                .map(point -> point.withY(Math.log(point.y())))
                                .toList()
                        : points);
        double size = logarithmic
                ? 1
                : points.stream()
                        .mapToDouble(point -> Math.abs(point.y()))
                        .max()
                        .orElse(0);
        scatters = fit.standardError() > LEAST_SCATTER * size;
    }

    public boolean isPossible() {
        return fit.isTest() && scatters;
    }

    public double pValue() {
        return isPossible() ? fit.pValue() : Double.NaN;
    }

    public double freedom() {
        return isPossible() ? fit.freedom() : Double.NaN;
    }

    public Design design() {
        return fit.design();
    }

    /** Empty if no test is possible. */
    public String name() {
        return isPossible() ? fit.design().words() + (logarithmic ? ", on logarithms" : ", on plain values") : "";
    }

    /** By which the figure is multiplied when x grows by 1; undefined unless the test is on logarithms. */
    public Span factor() {
        return logarithmic ? slope().mapped(Math::exp) : Span.UNDEFINED;
    }

    /** What is added to the figure when x grows by 1; undefined if the test is on logarithms. */
    public Span increase() {
        return logarithmic ? Span.UNDEFINED : slope();
    }

    /** Of the figure at x = 1 to that at x = 0, where there are no other points. */
    public Span ratio() {
        return logarithmic || signed ? factor() : fieller();
    }

    /** Why there is no test, or what it leaves out. Empty if there is nothing to say. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!isPossible()) {
            notes.add("no test is possible: "
                    + (fit.isTest()
                            ? "the figure does not vary between replicates"
                            : fit.design().words()));
        }
        if (undefined > 0) {
            notes.add("undefined in " + movies(undefined));
        }
        if (isPossible() && fit.leftOut() > 0) {
            notes.add(movies(fit.leftOut()) + " left out, for lack of an independent match");
        }
        if (isPossible() && fit.design() == Design.DAY_MEANS) {
            notes.add("too few shared days to pair");
        }
        if (isPossible() && !logarithmic) {
            notes.add("from arithmetic means, as some figures are not above 0");
        }
        return notes;
    }

    private Span slope() {
        double arm = Regression.errorsTo95(freedom()) * fit.standardError();
        return new Span(fit.slope(), fit.slope() - arm, fit.slope() + arm);
    }

    /**
     * Fieller's interval: the ratios r at which the test cannot tell the condition from r times the reference. That
     * difference is linear in r and its variance quadratic, so three values of r give both.
     */
    private Span fieller() {
        Regression atZero = withReferenceTimes(0);
        double numerator = atZero.slope();
        double denominator = numerator - fit.slope();
        if (!(denominator > 0)) {
            return Span.UNDEFINED;
        }
        double constant = square(atZero.standardError());
        double atPlus = square(fit.standardError());
        double atMinus = square(withReferenceTimes(-1).standardError());
        double limit = square(Regression.errorsTo95(freedom()));
        double a = square(denominator) - limit * ((atPlus + atMinus) / 2 - constant);
        double halfB = numerator * denominator + limit * (atPlus - atMinus) / 4;
        double root = Math.sqrt(Math.max(0, square(halfB) - a * (square(numerator) - limit * constant)));
        double ratio = numerator / denominator;
        // Either the reference cannot be told from 0, or the condition is 0 throughout and so shows no scatter.
        if (!(a > 0 && root > 0)) {
            return new Span(ratio, Double.NaN, Double.NaN);
        }
        double floor = points.stream().allMatch(point -> point.y() >= 0) ? 0 : Double.NEGATIVE_INFINITY;
        return new Span(ratio, Math.max(floor, (halfB - root) / a), (halfB + root) / a);
    }

    private Regression withReferenceTimes(double factor) {
        return Regression.of(points.stream()
                .map(point -> point.x() == 0 ? point.withY(factor * point.y()) : point)
                .toList());
    }

    private static double square(double value) {
        return value * value;
    }

    private static String movies(int count) {
        return count + (count == 1 ? " movie" : " movies");
    }
}
