package myosintracker.refined.states;

import static myosintracker.refined.model.Steps.ACROSS;
import static myosintracker.refined.model.Steps.ALONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import myosintracker.refined.model.Steps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A track of three steps gives one product, that of its first step and its last. */
class PersistenceTest {
    private static final double ENDLESS_FRAMES = 1e12;

    private static Persistence of(int count, Steps steps) {
        return new Persistence(Collections.nCopies(count, steps));
    }

    /** Products of 1 and of −1. */
    private static Persistence ofSigns(int positive, int negative) {
        List<Steps> tracks = new ArrayList<>(Collections.nCopies(positive, Models.along(1, 7, 1)));
        tracks.addAll(Collections.nCopies(negative, Models.along(1, 7, -1)));
        return new Persistence(tracks);
    }

    private static Steps steady(int count, double alongPx, double acrossPx) {
        Steps steps = Models.along(new double[count]);
        Arrays.fill(steps.values()[ALONG], alongPx);
        Arrays.fill(steps.values()[ACROSS], acrossPx);
        return steps;
    }

    @Test
    void theSigmasAreTheSumOfTheExcessesOverTheRootOfTheirSquares() {
        Persistence persistence = new Persistence(List.of(steady(3, 3, 2), steady(3, 4, 2)));

        assertThat(persistence.sigmas()).isCloseTo((5 + 12) / 13.0, within(1e-12));
    }

    @Test
    void driftAndRoundObjectsShowNothing() {
        assertThat(of(99, steady(3, 2, 2)).sigmas()).isZero();
        assertThat(of(99, Models.round(steady(3, 2, 0))).sigmas()).isZero();
    }

    /** Only the first and the last step go anywhere, so only blocks that hold both see them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16, 32})
    void everyLengthOfBlockIsTriedWithOneStepLeftBetweenTwo(int blockFrames) {
        double[] stepsPx = new double[2 * blockFrames + 1];
        stepsPx[0] = 3;
        stepsPx[2 * blockFrames] = 3;

        assertThat(of(9, Models.along(stepsPx)).sigmas()).isCloseTo(3, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"4,0,false", "16,0,true", "130,80,false", "1300,800,true", "0,50,false"})
    void walkingNeedsManySigmasOrProductsOfOneSign(int positive, int negative, boolean walks) {
        assertThat(ofSigns(positive, negative).showsWalking()).isEqualTo(walks);
    }

    @Test
    void travelThatShowsAcrossTheAxisTooIsNotPlain() {
        assertThat(of(16, steady(3, 2, 1.9)).showsWalking()).isFalse();
    }

    /** The sum of 100 products of ±1 has the standard error 10, and 95% of a Gaussian lie under 1.645. */
    @Test
    void theLimitIsTheUpperEndOfTheMeanExcessOverTheSquaredStride() {
        double marginPx2 = ofSigns(50, 50).upperShare(1, ENDLESS_FRAMES);

        assertThat(marginPx2).isBetween(0.164, 0.22);
        assertThat(ofSigns(30, 70).upperShare(1, ENDLESS_FRAMES)).isEqualTo(marginPx2);
        assertThat(ofSigns(60, 40).upperShare(3, ENDLESS_FRAMES)).isCloseTo((0.2 + marginPx2) / 9, within(1e-9));
        assertThat(ofSigns(50, 50).slowestStridePx(ENDLESS_FRAMES)).isCloseTo(Math.sqrt(marginPx2), within(1e-9));
        assertThat(ofSigns(50, 50).upperShare(0.1, ENDLESS_FRAMES)).isEqualTo(1);
        assertThat(of(100, steady(3, 2, 1)).upperShare(3, ENDLESS_FRAMES))
                .isCloseTo(3 * (1 + marginPx2) / 9, within(1e-9));
    }

    /** Each track walks for 5 of its 100 steps. */
    @Test
    void theLimitHoldsForRunsOfJustTheStatedLength() {
        double[] stepsPx = new double[100];
        Arrays.fill(stepsPx, 40, 45, 1);

        assertThat(of(400, Models.along(stepsPx)).upperShare(1, 5)).isBetween(0.05, 0.06);
    }

    @Test
    void aTetherAcrossTheAxisIsNoWalking() {
        assertThat(of(99, Models.steps(new double[3], new double[] {1, 0, -1}, new double[3]))
                        .sigmas())
                .isZero();
    }

    @Test
    void aHandfulOfProductsSetsNoLimit() {
        assertThat(ofSigns(2, 2).upperShare(100, ENDLESS_FRAMES)).isEqualTo(1);
        assertThat(ofSigns(2, 2).slowestStridePx(ENDLESS_FRAMES)).isInfinite();
    }

    @Test
    void longBlocksSayNothingOfShortRuns() {
        Persistence toAndFro = of(100, Models.along(1, -1, 1, 1, -1));

        assertThat(toAndFro.upperShare(1, 3)).isStrictlyBetween(0.0, 1.0);
        assertThat(toAndFro.upperShare(1, 6)).isZero();
    }

    @Test
    void theFirstGuessesOfTheGaitAreThoseOfASteadyWalker() {
        Persistence persistence = of(30, steady(5, 4, 3));

        assertThat(persistence.stridePx()).isBetween(3.0, 4.0);
        assertThat(persistence.fastestPx()).isCloseTo(5, within(1e-12));
        assertThat(Math.exp(-2 * Math.pow(persistence.skewRad(), 2))).isCloseTo(7 / 25.0, within(1e-12));
        assertThat(of(30, steady(5, 4, 3.999)).skewRad()).isBetween(0.5, Math.PI / 3);
    }

    @Test
    void aMoveOverAGapCountsByTheFrame() {
        Steps steps = Models.along(2, 6, 9, 4, 2);
        steps.frames()[1] = 3;
        steps.frames()[3] = 2;

        assertThat(of(1, steps).fastestPx()).isCloseTo(2, within(1e-12));
    }
}
