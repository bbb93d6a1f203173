package myosintracker.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.compare.Dependence.Span;
import myosintracker.compare.Regression.Design;
import myosintracker.compare.Regression.Point;
import myosintracker.statistics.Headline;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The expected values are those of SciPy's ttest_ind, ttest_rel and linregress. */
class DependenceTest {
    private static final Offset<Double> CLOSE = within(1e-6);
    private static final double[] LOW = {1, 1.3, 0.9};
    private static final double[] HIGH = {2.1, 2.4, 1.5};

    /** Each letter of {@code days} is one movie's day. */
    private static List<Point> side(double x, String days, double... figures) {
        return IntStream.range(0, figures.length)
                .mapToObj(i -> new Point(x, figures[i], x + "/" + i, days.isEmpty() ? "" : "" + days.charAt(i), ""))
                .toList();
    }

    private static Dependence test(List<Point> one, List<Point> other) {
        List<Point> all = new ArrayList<>(one);
        all.addAll(other);
        return new Dependence(all);
    }

    private static List<Point> partsOf(String movies, double x, double... figures) {
        return IntStream.range(0, figures.length)
                .mapToObj(i -> new Point(x, figures[i], "" + movies.charAt(i), "", ""))
                .toList();
    }

    private static void assertSpan(Span span, double value, double low, double high) {
        assertThat(new double[] {span.value(), span.low(), span.high()})
                .containsExactly(new double[] {value, low, high}, CLOSE);
    }

    @Test
    void equalSidesGetStudentsTestOnLogarithms() {
        Dependence test = test(side(0, "", LOW), side(1, "", HIGH));

        assertThat(test.pValue()).isCloseTo(0.02480618, CLOSE);
        assertSpan(test.ratio(), 1.8625673, 1.1378495, 3.0488716);
        assertThat(test.notes()).isEmpty();
    }

    @Test
    void unequalSidesGetWelchs() {
        assertThat(test(side(0, "", LOW), side(1, "", 2.1, 2.4, 1.5, 3.9, 1.2)).pValue())
                .isCloseTo(0.03021587, CLOSE);
        assertThat(test(side(0, "", 1, 1.001), side(1, "", 2.1, 2.4, 1.5, 3.9, 1.2, 2, 3))
                        .freedom())
                .isEqualTo(3);
    }

    @Test
    void daysPairAndADayThatLacksAConditionIsLeftOut() {
        Dependence test = test(side(0, "abcd", 1, 1.3, 0.9, 50), side(1, "cba", 1.5, 2.4, 2.1));

        assertThat(test.pValue()).isCloseTo(0.01136058, CLOSE);
        assertSpan(test.ratio(), 1.8625673, 1.3969178, 2.4834367);
        assertThat(test.notes()).singleElement().asString().startsWith("1 movie left out");
    }

    @Test
    void withoutSharedDaysEachDayCountsOnce() {
        Dependence test = test(side(0, "aabc", 2, 0.5, 1.3, 0.9), side(1, "def", HIGH));

        assertThat(test.design()).isEqualTo(Design.DAY_MEANS);
        assertThat(test.pValue()).isCloseTo(0.02480618, CLOSE);
        assertThat(test(side(0, "aaa", LOW), side(1, "bbb", HIGH)).design()).isEqualTo(Design.CONFOUNDED);
    }

    @Test
    void partsOfTheSameMoviesPairAndOneMovieAloneGivesNoTest() {
        assertThat(test(partsOf("abc", 0, LOW), partsOf("abc", 1, HIGH)).pValue())
                .isCloseTo(0.01136058, CLOSE);
        assertThat(test(partsOf("abcx", 0, 1, 1.3, 0.9, 7), partsOf("defx", 1, 2.1, 2.4, 1.5, 7))
                        .pValue())
                .isCloseTo(0.02480618, CLOSE);
        Dependence windows = test(
                partsOf("a", 0, 1),
                List.of(partsOf("a", 1, 2).get(0), partsOf("a", 2, 4.1).get(0)));
        assertThat(windows.design()).isEqualTo(Design.SAME_MOVIE);
        assertThat(windows.pValue()).isNaN();
    }

    @Test
    void aSingleMovieOnASideGivesARatioButNoTest() {
        Dependence test = test(side(0, "", 2, 8), side(1, "", 6, Double.NaN));

        assertThat(test.ratio().value()).isCloseTo(1.5, CLOSE);
        assertThat(test.ratio().low()).isNaN();
        assertThat(test.pValue()).isNaN();
        assertThat(test.notes()).containsExactly("no test is possible: too few movies", "undefined in 1 movie");
        assertThat(new Dependence(List.of()).ratio().value()).isNaN();
    }

    @Test
    void zeroIsKeptAndGetsFiellersInterval() {
        Dependence test = test(side(0, "", LOW), side(1, "", 0, 0.2, 0.4));

        assertThat(test.pValue()).isCloseTo(0.00651615, CLOSE);
        assertSpan(test.ratio(), 0.1875, 0, 0.5308923);
        Dependence fromNothing = test(side(0, "", 0, 0, 0), side(1, "", LOW));
        assertThat(fromNothing.ratio().value()).isNaN();
        assertThat(fromNothing.pValue()).isLessThan(0.01);
        assertThat(test(side(0, "", -1, -2, -1.5), side(1, "", LOW)).ratio().value())
                .isNaN();
    }

    @Test
    void figuresThatDoNotScatterGiveNoTest() {
        assertThat(test(side(0, "", 0.1, 0.1, 0.1), side(1, "", 0.3, 0.3)).pValue())
                .isNaN();
        assertThat(test(side(0, "", 0, 0), side(1, "", 0, 0)).pValue()).isNaN();
    }

    @Test
    void aTrendIsTheSlopeOfTheLogarithms() {
        List<Point> lower = new ArrayList<>(side(1, "", 1, 1.3));
        lower.addAll(side(2, "", 2.1, 2.4));
        Dependence trend = test(lower, side(3, "", 3.9, 3.1));

        assertThat(trend.factor().value()).isCloseTo(1.7463076, CLOSE);
        assertThat(trend.pValue()).isCloseTo(0.00170834, CLOSE);
    }

    @Test
    void theMeanOfMoviesIsGeometricAndAShareEndsAtOne() {
        assertSpan(MovieMean.of(Headline.MEAN_DWELL, LOW), 1.0537282, 0.6583114, 1.6866534);
        assertSpan(MovieMean.of(Headline.PROCESSIVE_FRACTION, new double[] {0, 0.8}), 0.4, 0, 1);
    }

    @Test
    void holmStepsDownAndPassesOverWhatWasNotTested() {
        double[] adjusted = Holm.adjusted(new double[] {0.04, Double.NaN, 0.01, 0.03, 0.9});

        assertThat(adjusted[1]).isNaN();
        assertThat(new double[] {adjusted[0], adjusted[2], adjusted[3], adjusted[4]})
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.9}, CLOSE);
    }

    @Property(tries = 200, seed = "1")
    void theIntervalAgreesWithTheTestWhicheverSideIsTheReference(
            @ForAll @Size(min = 2, max = 5) List<@IntRange(min = 0, max = 30) Integer> one,
            @ForAll @Size(min = 2, max = 5) List<@IntRange(min = 0, max = 90) Integer> other,
            @ForAll boolean paired) {
        double[] first = one.stream().mapToDouble(figure -> figure).toArray();
        double[] second = other.stream().mapToDouble(figure -> figure).toArray();
        String days = paired ? "abcab" : "";
        Dependence test = test(side(0, days, first), side(1, days, second));
        Dependence swapped = test(side(1, days, first), side(0, days, second));

        assertThat(swapped.isPossible()).isEqualTo(test.isPossible());
        if (test.isPossible()) {
            assertThat(swapped.pValue()).isCloseTo(test.pValue(), CLOSE);
        }
        if (!Double.isNaN(test.ratio().low())) {
            assertThat(test.ratio().low() > 1 || test.ratio().high() < 1).isEqualTo(test.pValue() < 0.05);
        }
    }
}
