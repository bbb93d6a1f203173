package myosintracker.refined.states;

import static myosintracker.refined.model.Steps.ALONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import myosintracker.refined.model.StepVariances;
import myosintracker.refined.model.Steps;
import myosintracker.testing.Fixtures;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The memory of the errors, their fresh and lasting parts, and the fit of the fresh one. */
class ErrorModelTest {
    private static Spot spot(int frame, double lengthPx, double errorPx, boolean blended) {
        return new Spot(frame, 0, 0, 4, 2, 0, 1, 100, blended, Measurements.ofFit(lengthPx, errorPx, 9, 9));
    }

    private static Track withLengths(double... lengthsPx) {
        return Models.track(lengthsPx.length, frame -> spot(frame, lengthsPx[frame], 1, false));
    }

    private static double change(Spot from, Spot to) {
        return ErrorMemory.lengthChange(new Track(0, List.of(from, to)), 0);
    }

    /** The changes are 1, 2, −1.5 and 0.5, so the memory is (2 · 1.5 − 1.5 · 1) / (2² + 1.5²). */
    @Test
    void theMemoryComesFromChangesOfLengthThatHaveTwoNeighbours() {
        assertThat(ErrorMemory.of(List.of(withLengths(10, 11, 13, 11.5, 12)))).isCloseTo(0.24, within(1e-12));
    }

    @Test
    void theMemoryLiesBetweenNoneAndThatOfARandomWalk() {
        assertThat(ErrorMemory.of(List.of(withLengths(10, 11, 10, 11, 10)))).isZero();
        assertThat(ErrorMemory.of(List.of(withLengths(10, 10, 10, 10)))).isZero();
        assertThat(ErrorMemory.of(List.of(Fixtures.along(1, 2, 3, 4)))).isZero();
        assertThat(ErrorMemory.of(List.of(withLengths(10, 11, 12, 13)))).isStrictlyBetween(0.5, 1.0);
    }

    /** The errors 0.3 and 0.4 px at the centre give the change of length a standard error of 1 px. */
    @Test
    void aWildChangeOfLengthCountsAsAFewStandardErrors() {
        double limitPx = change(spot(0, 10, 0.3, false), spot(1, 90, 0.4, false));

        assertThat(limitPx).isBetween(2.5, 6.0);
        assertThat(change(spot(0, 90, 0.6, false), spot(1, 10, 0.8, false))).isCloseTo(-2 * limitPx, within(1e-9));
    }

    @Test
    void gapsAndOverlapsHaveNoChangeOfLength() {
        assertThat(new double[] {
                    change(spot(0, 10, 1, false), spot(2, 11, 1, false)),
                    change(spot(0, 10, 1, true), spot(1, 11, 1, false)),
                    change(spot(0, 10, 1, false), spot(1, 11, 1, true)),
                    change(spot(0, 10, 1, false), Fixtures.spot(1, 0, 0))
                })
                .containsOnly(Double.NaN);
    }

    /** A fresh error f and a creep c give γ(k) = f + k c / 2. */
    @Test
    void theCreepGivesTheErrorItsMemory() {
        Steps steps = Models.along(0, 0);
        steps.errors()[ALONG] = new double[] {9, 2, 4};
        double least = Models.spreads(0.4, 0, 0, 1).creep(steps, ALONG, 1);
        double creep = Models.spreads(0.4, 0, 0.3, 1).creep(steps, ALONG, 1) - least;
        double fresh = 0.4 * 3;

        assertThat(least).isStrictlyBetween(0.0, 0.1 * 3);
        assertThat((fresh + creep) / (fresh + creep / 2) - 1).isCloseTo(0.3, within(1e-12));
        assertThat(Models.spreads(0.4, 0, 0.6, 1).creep(steps, ALONG, 1) - least)
                .isCloseTo(3 - fresh, within(1e-12));
    }

    @Test
    void theNoiseOfAStepIsTheFreshErrorAtBothEndsAndTheCreep() {
        Steps steps = Models.along(0, 0);
        steps.errors()[ALONG] = new double[] {9, 2, 4};
        StepVariances spreads = Models.spreads(0.4, 0.05, 0.3, 1);

        assertThat(spreads.freshError(steps, ALONG, 1)).isCloseTo(0.85, within(1e-12));
        assertThat(spreads.noise(steps, ALONG, 1))
                .isCloseTo(0.85 + 1.65 + spreads.creep(steps, ALONG, 1), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1.6,2.8,0.6,0.4", "1,3,0.7,0"})
    void theFreshErrorIsALineThatNeverPassesUnderTheOrigin(double atTwo, double atFour, double share, double jitter) {
        FreshErrorFit fit = new FreshErrorFit(1);
        fit.add(2, atTwo, 1e9);
        fit.add(4, atFour, 1e9);

        assertThat(fit.share()).isCloseTo(share, within(1e-6));
        assertThat(fit.jitter()).isCloseTo(jitter, within(1e-6));
    }

    @Test
    void theFreshShareIsTheExpectedOneWithoutDataAndNeverNothing() {
        FreshErrorFit fit = new FreshErrorFit(0.7);
        assertThat(fit.share()).isCloseTo(0.7, within(1e-12));
        assertThat(fit.jitter()).isZero();

        fit.add(2, -1, 1e9);
        assertThat(fit.share()).isStrictlyBetween(0.0, 0.5);
    }
}
