package myosintracker.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import myosintracker.compare.Dependence.Span;
import myosintracker.compare.Regression.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MichaelisMentenTest {
    private static List<Point> drawn(double km, double dayScatter, Integer... levels) {
        return new Titration("", km, List.of(levels), 3, speed -> 0.05, dayScatter).draw(new SplittableRandom(1));
    }

    /** The values are SciPy's: curve_fit on the logarithms, and the roots of linregress's p − 0.05. */
    @Test
    void theFitIsThatOfAnIndependentProgram() {
        double[][] rows = {{10, 0.09}, {10, 0.075}, {30, 0.2}, {30, 0.17}, {100, 0.31}, {100, 0.36}, {1000, 0.47}};
        MichaelisMenten fit = MichaelisMenten.of(Stream.of(rows)
                .map(row -> new Point(row[0], row[1], "" + row[1], "", ""))
                .toList());

        assertThat(fit.km().value()).isCloseTo(50.7007, withinPercentage(0.01));
        assertThat(fit.km().low()).isCloseTo(36.4373, withinPercentage(0.01));
        assertThat(fit.km().high()).isCloseTo(70.0361, withinPercentage(0.01));
        assertThat(fit.vmax().value()).isCloseTo(0.498582, withinPercentage(0.01));
        assertThat(fit.departs()).isFalse();
    }

    @Test
    void aDaysOwnFactorChangesOnlyVmax() {
        List<Point> points = drawn(50, 0.1, 10, 100, 1000);
        MichaelisMenten plain = MichaelisMenten.of(points);
        MichaelisMenten shifted = MichaelisMenten.of(points.stream()
                .map(point -> point.withY(point.y() * (point.day().equals("day 0") ? 8 : 1)))
                .toList());

        assertThat(shifted.km().high()).isCloseTo(plain.km().high(), withinPercentage(1e-4));
        assertThat(shifted.vmax().value()).isCloseTo(2 * plain.vmax().value(), withinPercentage(1e-4));
    }

    @Test
    void levelsThatMissKmGiveNoNumberButTheRemedy() {
        List<MichaelisMenten> fits = Stream.of(
                        drawn(500, 0, 10, 30, 100), drawn(0.1, 0, 10, 30, 100), drawn(30, 0, 10, 100))
                .map(MichaelisMenten::of)
                .toList();

        assertThat(fits)
                .allMatch(fit -> fit.km().equals(Span.UNDEFINED) && fit.vmax().equals(Span.UNDEFINED));
        assertThat(fits.get(0).problem()).contains("Add higher");
        assertThat(fits.get(1).problem()).contains("Add lower");
        assertThat(fits.get(2).problem()).contains("needs 3 levels");
    }

    @Test
    void aFallAtTheHighestLevelIsSaidToDepart() {
        assertThat(MichaelisMenten.of(drawn(100, 0, 10, 30, 100, 300, 1000, 3000).stream()
                                .map(point -> point.withY(point.y() * (point.x() > 1000 ? 0.5 : 1)))
                                .toList())
                        .departs())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    atp_uM | true | µM
                    ATP (µM) | true | µM
                    ATP [μM] | true | µM
                    ATPuM | true | µM
                    atp_mm | true | mM
                    ATP_UM | true | µM
                    [ATP] | true | ''
                    atp | true | ''
                    MgATP | true | ''
                    [ADP] | true | ''
                    KCl (M) | true | M
                    myosin ug/ml | true | µg/ml
                    drug conc. | true | ''
                    day | false | ''
                    depth_um | false | ''
                    laser (nm) | false | ''
                    laser [mW] | false | ''
                    ATP lot | false | ''
                    ATP age (days) | false | ''
                    RPM | false | ''
                    minutes in 1 mM ATP | false | mM
                    """)
    void aConcentrationIsKnownByItsLabel(String label, boolean isConcentration, String unit) {
        Covariate covariate = new Covariate(label, label, new double[] {0, 10, 100});

        assertThat(covariate.isConcentration()).isEqualTo(isConcentration);
        assertThat(covariate.amountUnit()).isEqualTo(unit);
    }
}
