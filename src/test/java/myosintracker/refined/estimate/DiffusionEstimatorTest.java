package myosintracker.refined.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import myosintracker.refined.states.Models;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.testing.Fixtures;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With the pixels and frames of {@link Filaments}, 1 px² in a frame is 1 µm²/s, so D is a quarter of S₁ in px². */
class DiffusionEstimatorTest {
    private static Filament filament(String letters, int points, IntFunction<Spot> spots) {
        return new Filament(Models.motion(letters, Models.track(points, spots)), Filaments.INCLUDED, Filaments.MOVIE);
    }

    private static double xPx(double[] stepsPx, int point) {
        return 50 + Arrays.stream(stepsPx, 0, point).sum();
    }

    private static Filament stepping(String letters, double... stepsPx) {
        return filament(letters, stepsPx.length + 1, k -> Models.rod(k, xPx(stepsPx, k), 100, 0, 0.1));
    }

    private static DiffusionEstimator estimator(Filament... filaments) {
        return new DiffusionEstimator(Filaments.bootstrap(List.of(filaments)));
    }

    private static double productsPx2(Filament filament) {
        return 4
                * estimator(filament)
                        .diffusivity(DiffusionEstimator.Coordinate.POSITION)
                        .plainValue();
    }

    /** For turns of a, b and c, each of which weighs the same, and errors that add {@code stated} to the near squares. */
    private static double angularRad2S(double a, double b, double c, double stated) {
        double far = (sineSquared(a + b) + sineSquared(b + c)) / 2;
        double near = (4 * sineSquared(b) + sineSquared(a) + sineSquared(c)) / 6 + stated;
        return Math.log((1 - 2 * near) / (1 - 2 * far)) / 2 / (2 * Filaments.FRAME_S);
    }

    private static double sineSquared(double turnRad) {
        return Math.pow(Math.sin(turnRad), 2);
    }

    /** The steps are (1, 0.5), (2, −1) and (0.5, 1.5), and the turns 0.1, 0.2 and −0.05. */
    private static Filament wandering(double... errorsPx) {
        double[][] poses = {{50, 50, 0}, {51, 50.5, 0.1}, {53, 49.5, 0.3}, {53.5, 51, 0.25}};
        return filament("D", 4, k -> Models.rod(k, poses[k][0], poses[k][1], poses[k][2], errorsPx[k]));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, Double.NaN})
    void eachStepIsMultipliedByItselfAndItsNeighbours(double errorPx) {
        Filament filament = wandering(errorPx, errorPx, errorPx, errorPx);

        assertThat(productsPx2(filament)).isCloseTo((4.25 + 6 + 1.5) / 3, within(1e-9));
        assertThat(estimator(filament)
                        .diffusivity(DiffusionEstimator.Coordinate.ANGLE)
                        .plainValue())
                .isCloseTo(angularRad2S(0.1, 0.2, -0.05, 0), within(1e-9));
    }

    /** The outer points' variances exceed the inner ones' by 0.25 − 0.09 + 0.16 − 0.04 on each axis. */
    @Test
    void noisierEndsAreTakenOff() {
        Filament filament = wandering(0.5, 0.3, 0.2, 0.4);

        assertThat(productsPx2(filament)).isCloseTo((11.75 - 2 * 0.28) / 3, within(1e-9));
        assertThat(estimator(filament)
                        .diffusivity(DiffusionEstimator.Coordinate.ANGLE)
                        .plainValue())
                .isCloseTo(
                        angularRad2S(
                                0.1,
                                0.2,
                                -0.05,
                                (-Math.exp(-0.02) + Math.exp(-0.0072) - Math.exp(-0.0128) + Math.exp(-0.0032)) / 6),
                        within(1e-9));
    }

    /** The last step is diffusive with the probability 1/4. */
    @ParameterizedTest
    @CsvSource({"0,4", "5,64"})
    void aStepWeighsAsTheLeastLikelyOfItsNeighbourhoodAndInNoiseAsTheirProduct(double errorPx, double overWeight) {
        double[] stepsPx = {1, 2, 1, 3};
        Filament filament = filament("DDDf", 5, k -> Models.rod(k, xPx(stepsPx, k), 100, 0, errorPx));

        assertThat(productsPx2(filament))
                .isCloseTo((5 + 8 + (6 + 15) / overWeight) / (2 + 2 / overWeight), within(1e-9));
    }

    /**
     * The steps give 0.75 px², and fresh errors of variance 0.375 on both axes together. The lengths give 0.87 px², of which a
     * quarter lasts on each axis. No more can last than the stated variance less the fresh one.
     */
    @ParameterizedTest
    @CsvSource({"2,0.435", "0.5,0.125", "0.4,0"})
    void errorsThatLastAsThoseOfTheLengthDoAreTakenOff(double errorPx, double lastingPx2) {
        double[] stepsPx = {2, -0.5, 2};
        double[] lengthsPx = {10, 13, 12.1, 15.1};
        Filament filament = filament(
                "f",
                4,
                k -> new Spot(
                        k,
                        xPx(stepsPx, k),
                        100,
                        4,
                        2,
                        0,
                        1,
                        100,
                        false,
                        Measurements.ofFit(lengthsPx[k], errorPx, errorPx, 0.1)));

        assertThat(productsPx2(filament)).isCloseTo(0.75 - lastingPx2, within(1e-6));
    }

    /** Steps of 1 px give 3 px² each. The two at the odd spot are 2 px long. */
    @ParameterizedTest
    @CsvSource({"4,110,false,5", "4,100,true,3", "40,100,false,3", "4,200,false,3", "4,50,false,3"})
    void stepsAtOverlapsTheBorderAndJumpsInMassAreLeftOut(
            double aPx, double mass, boolean blended, double expectedPx2) {
        double[] stepsPx = {1, 1, 1, 2, 2, 1, 1, 1};
        Filament filament = filament(
                "D",
                9,
                k -> k == 4
                        ? new Spot(k, xPx(stepsPx, k), 100, aPx, 2, 0, 1, mass, blended, Measurements.NONE)
                        : Fixtures.spot(k, xPx(stepsPx, k), 100));

        assertThat(productsPx2(filament)).isCloseTo(expectedPx2, within(1e-9));
    }

    @Test
    void turnsInOverlapsCount() {
        double[] axesRad = {0, 0.1, 0.3, 0.4};
        Filament filament =
                filament("D", 4, k -> new Spot(k, 50 + k, 100, 4, 2, axesRad[k], 1, 100, true, Measurements.NONE));

        assertThat(estimator(filament)
                        .diffusivity(DiffusionEstimator.Coordinate.ANGLE)
                        .plainValue())
                .isCloseTo(angularRad2S(0.1, 0.2, 0.1, 0), within(1e-9));
    }

    @Test
    void aLongStepIsLeftOutOnlyIfItIsAlone() {
        assertThat(productsPx2(stepping("D", 0.5, 0.5, 0.5, 4, 0.5, 0.5))).isCloseTo(0.75, within(1e-9));
        assertThat(productsPx2(stepping("D", 4, 0.5, 0.5, 0.5))).isCloseTo(0.75, within(1e-9));
        assertThat(productsPx2(stepping("D", 0.5, 0.5, 2, 0.5, 0.5))).isCloseTo(10.5 / 5, within(1e-9));
        assertThat(productsPx2(stepping("D", 0.5, 0.5, 2, 4, 0.5, 0.5))).isCloseTo(44.5 / 6, within(1e-9));
        assertThat(productsPx2(stepping("D", 0.5, 0.5, 4, 2, 0.5, 0.5))).isCloseTo(44.5 / 6, within(1e-9));
    }

    @Test
    void stepsThatFitNoStateAreLeftOut() {
        assertThat(productsPx2(stepping("D", 1, 1, 1, 30, 30, 1, 1))).isCloseTo(3, within(1e-9));
    }

    @Test
    void aTrackCountsIfItHasTwoDiffusiveStepsAndForTheAngleAnAxis() {
        Filament usual = stepping("D", 1, 1);
        Filament round = filament("D", 3, k -> new Spot(k, 50 + k, 100, 2, 2, 0, 1, 100, false, Measurements.NONE));
        DiffusionEstimator estimator =
                estimator(usual, usual, usual, round, stepping("D", 1), stepping("F", 1, 1), stepping("DFD", 1, 1, 1));

        assertThat(estimator
                        .diffusivity(DiffusionEstimator.Coordinate.POSITION)
                        .estimate()
                        .tracks())
                .isEqualTo(4);
        assertThat(estimator
                        .diffusivity(DiffusionEstimator.Coordinate.ANGLE)
                        .estimate()
                        .tracks())
                .isEqualTo(3);
    }
}
