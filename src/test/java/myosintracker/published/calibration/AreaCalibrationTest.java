package myosintracker.published.calibration;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.statistics.curves.Histogram;
import myosintracker.testing.Fixtures;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AreaCalibrationTest {
    private static List<Filament> withAreas(int tracks, int points, double tailPx2) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, tracks)
                .mapToObj(id -> Filaments.of(
                        points,
                        k -> spot(k, 50, 50, 0, 600 + 80 * random.nextGaussian() + tailPx2 * random.nextExponential())))
                .toList();
    }

    /** The textbook density of an exponentially modified Gaussian. */
    private static double density(AreaFit fit, double areaPx2) {
        double ratio = fit.gaussianSigmaPx2() / fit.tailPx2();
        double standard = (areaPx2 - fit.gaussianMeanPx2()) / fit.gaussianSigmaPx2();
        return Math.exp(ratio * ratio / 2 - ratio * standard)
                * Erf.erfc((ratio - standard) / Math.sqrt(2))
                / (2 * fit.tailPx2());
    }

    private static double moment(double[] byBin, int power) {
        return IntStream.range(0, byBin.length)
                        .mapToDouble(bin -> byBin[bin] * Math.pow(bin, power))
                        .sum()
                / Arrays.stream(byBin).sum();
    }

    private static AreaSweep.Point point(int multiple, double dwellS, double distanceUm) {
        return new AreaSweep.Point(
                multiple, new Estimate(dwellS, 0, 0, 0, 9, ""), new Estimate(distanceUm, 0, 0, 0, 9, ""));
    }

    /** SciPy's exponnorm has its mode at 678.95 for these parameters. */
    @Test
    void theFitFindsTheParametersAndTheAverageIsAQuarterAboveTheMode() {
        AreaFit fit = new AreaFit(withAreas(400, 50, 150), 1);
        Estimate average = fit.averageAreaPx2();

        assertThat(fit.gaussianMeanPx2()).isCloseTo(600, withinPercentage(1));
        assertThat(fit.gaussianSigmaPx2()).isCloseTo(80, withinPercentage(4));
        assertThat(fit.tailPx2()).isCloseTo(150, withinPercentage(4));
        assertThat(fit.modePx2()).isCloseTo(678.95, withinPercentage(0.6));
        assertThat(average.value()).isCloseTo(1.25 * fit.modePx2(), within(1e-6));
        assertThat(average.tracks()).isEqualTo(400);
    }

    @Test
    void theModeAndTheDensitiesAreThoseOfTheFittedDistribution() {
        AreaFit fit = new AreaFit(withAreas(100, 50, 150), 1);
        Histogram histogram = fit.histogram();

        assertThat(density(fit, fit.modePx2()))
                .isGreaterThan(density(fit, fit.modePx2() - 0.01))
                .isGreaterThan(density(fit, fit.modePx2() + 0.01));
        assertThat(histogram.count(80)).isEqualTo(50);
        assertThat(fit.densities()).hasSize(80);
        for (int bin = 0; bin < 80; bin++) {
            double centrePx2 = (histogram.edge(bin) + histogram.edge(bin + 1)) / 2;
            assertThat(fit.densities()[bin]).isCloseTo(density(fit, centrePx2), withinPercentage(0.5));
        }
    }

    /** Areas that lean to the left leave the tail no length, where the textbook density overflows. */
    @Test
    void aVeryShortTailOnlyShiftsTheGaussian() {
        AreaFit fit = new AreaFit(withAreas(100, 50, -40), 1);

        assertThat(fit.tailPx2()).isLessThan(5);
        assertThat(fit.modePx2()).isCloseTo(fit.gaussianMeanPx2() + fit.tailPx2(), within(0.01));
        assertThat(fit.gaussianSigmaPx2()).isCloseTo(Math.hypot(80, 40), withinPercentage(4));
    }

    /** The Gaussian of greatest likelihood has the mean and the mean square of the counts in the fitted bins. */
    @ParameterizedTest
    @ValueSource(doubles = {-40, 0, 20})
    void withLittleOrNoTailTheFitStillReachesTheMaximum(double tailPx2) {
        AreaFit fit = new AreaFit(withAreas(100, 50, tailPx2), 1);
        double[] densities = fit.densities();
        double[] counts = IntStream.range(0, densities.length)
                .mapToDouble(fit.histogram()::count)
                .toArray();

        assertThat(moment(densities, 1)).isCloseTo(moment(counts, 1), withinPercentage(0.001));
        assertThat(moment(densities, 2)).isCloseTo(moment(counts, 2), withinPercentage(0.001));
    }

    /** The density goes as a power of the distance from the smallest area, so its peak lies at an end or nowhere. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0, 0.2, 1, 4})
    void areasWithoutAPeakNeverGiveAnAverageBeyondThem(double power) {
        for (int seed = 1; seed <= 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Filament> filaments = IntStream.range(0, 30)
                    .mapToObj(id -> Filaments.of(
                            4, k -> spot(k, 50, 50, 0, 50 + 176 * Math.pow(random.nextDouble(), 1 / (1 + power)))))
                    .toList();
            try {
                assertThat(new AreaFit(filaments, 1).averageAreaPx2().value()).isBetween(50.0, 1.25 * 226);
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("px², have no peak");
            }
        }
    }

    @Test
    void areasThatOnlyGrowCommonerAreRefused() {
        List<Filament> filaments = IntStream.range(0, 100)
                .mapToObj(id ->
                        Filaments.of(4, k -> spot(k, 50, 50, 0, 50 + 60 * Math.log(1 + 18 * (id + 100 * k) / 400.0))))
                .toList();

        assertThatThrownBy(() -> new AreaFit(filaments, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("The areas, 50 to 226 px², have no peak that gives A_av");
    }

    @Test
    void aFitNeedsFiftySpotsOfDifferentAreas() {
        assertThat(new AreaFit(withAreas(5, 10, 150), 1).histogram().total()).isEqualTo(50);
        assertThatThrownBy(() -> new AreaFit(withAreas(7, 7, 150), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("found 49");
        assertThatThrownBy(() -> new AreaFit(List.of(Filaments.stay(0, 60)), 1)).isInstanceOf(InputException.class);
    }

    @Test
    void theSweepAdmitsLargerFilamentsMultipleByMultiple() {
        Filament small = Filaments.of("", Fixtures.along(50, 54));
        List<Filament> filaments = new ArrayList<>(Filaments.thrice(small));
        filaments.add(Filaments.of(6, k -> spot(k, 50 + 4 * k, 50, 0, k == 2 ? 2000 : 800)));

        AreaSweep sweep = AreaSweep.of(filaments, small.track().largestAreaPx2(), 1);

        assertThat(sweep.points())
                .extracting(
                        AreaSweep.Point::multiple,
                        point -> point.dwellS().value(),
                        point -> point.distanceUm().value())
                .hasSize(10)
                .startsWith(tuple(1, 0.5, 2.0), tuple(2, 0.5, 2.0), tuple(3, 0.75, 4.0));
        assertThat(sweep.choice()).hasValue(3);
    }

    @Test
    void theLongestDwellIsChosenFromTheLongestDistanceOn() {
        assertThat(new AreaSweep(List.of(point(1, 9, 1), point(2, 3, 5), point(3, 4, 2), point(4, 2, 2))).choice())
                .hasValue(3);
        assertThat(new AreaSweep(List.of(point(1, Double.NaN, Double.NaN))).choice())
                .isEmpty();
    }
}
