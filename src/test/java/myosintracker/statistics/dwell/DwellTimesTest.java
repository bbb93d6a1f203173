package myosintracker.statistics.dwell;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.statistics.StatisticsRules;
import myosintracker.statistics.resampling.Draws;
import myosintracker.statistics.resampling.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The fits are held against SciPy: Nelder-Mead on the likelihood of a mixture of geometric distributions, in which an
 * event of the first frame has each kind in proportion to its mean time.
 */
class DwellTimesTest {
    private static Survival survival(List<Filament> filaments) {
        return new Survival(filaments, Filaments.bootstrap(filaments), Filaments.RULES, Filaments.FRAME_S);
    }

    /** Whole events by their length in frames, and one spot that only marks frame 0 as the start of the movie. */
    private static List<Filament> landed(Map<Integer, Integer> countByFrames) {
        List<Filament> filaments = new ArrayList<>(List.of(Filaments.stay(0, 1)));
        countByFrames.keySet().stream()
                .sorted()
                .forEach(frames ->
                        filaments.addAll(Collections.nCopies(countByFrames.get(frames), Filaments.stay(1, frames))));
        return filaments;
    }

    /** 105 whole events, 10 that were there from the start, and 6 that outlast 5 or 20 watched frames. */
    private static ExponentialFit twoKinds() {
        List<Filament> filaments = landed(Map.of(2, 40, 3, 22, 4, 12, 5, 8, 7, 6, 10, 6, 15, 5, 25, 4, 40, 2));
        filaments.addAll(Collections.nCopies(2, Filaments.stay(0, 3)));
        filaments.addAll(Collections.nCopies(4, Filaments.stay(0, 12)));
        filaments.addAll(Collections.nCopies(4, Filaments.stay(0, 30)));
        filaments.addAll(Filaments.thrice(Filaments.stay(94, 6)));
        filaments.addAll(Filaments.thrice(Filaments.stay(79, 21)));
        return survival(filaments).fit();
    }

    @ParameterizedTest
    @CsvSource({
        "one_exponential_time_s,1.434414",
        "two_exponential_short_time_s,0.351728",
        "two_exponential_long_time_s,3.673951",
        "two_exponential_long_share,0.324461"
    })
    void theFitsAreThoseOfMaximumLikelihood(String quantity, double expected) {
        Estimate estimate = twoKinds().estimates().get(quantity);

        assertThat(estimate.value()).isCloseTo(expected, withinPercentage(0.01));
        assertThat(estimate.tracks()).isEqualTo(115);
    }

    @Test
    void theFittedCurvesAreThoseOfEventsThatLand() {
        ExponentialFit fit = twoKinds();

        assertThat(fit.surviving(1, 2.5)).isCloseTo(0.208340, within(1e-5));
        assertThat(fit.surviving(2, 2.5)).isCloseTo(0.176996, within(1e-5));
    }

    @Test
    void bicChargesTheLogOfTheEndingsForEachOfTwoMoreParameters() {
        ExponentialFit fit = twoKinds();

        assertThat(fit.bicAdvantageOfTwo()).isCloseTo(2 * 33.183743 - 2 * Math.log(115), within(1e-4));
        assertThat(fit.preferredComponents()).isEqualTo(2);
    }

    /** The long time rests on one event, where scoring alone stalls 4.6 below the peak. */
    @Test
    void thePeakIsReachedWhereOneEventMakesTheSecondExponential() {
        ExponentialFit fit =
                survival(landed(Map.of(2, 97, 3, 36, 4, 10, 5, 4, 6, 2, 41, 1))).fit();

        assertThat(fit.bicAdvantageOfTwo()).isCloseTo(2 * 26.935323 - 2 * Math.log(150), within(1e-3));
    }

    private static ExponentialFit nearlyOneKind(int briefest) {
        return survival(landed(Map.of(2, briefest, 3, 8, 4, 6, 6, 6, 9, 4, 14, 3)))
                .fit();
    }

    @Test
    void aGainOfLogLikelihoodJustAboveThreeGivesASecondExponentialButDoesNotPayForIt() {
        ExponentialFit fit = nearlyOneKind(22);

        assertThat(fit.bicAdvantageOfTwo()).isCloseTo(2 * 3.308034 - 2 * Math.log(49), within(1e-4));
        assertThat(fit.preferredComponents()).isEqualTo(1);
        assertThat(fit.estimates().get("two_exponential_long_time_s").value()).isCloseTo(0.981982, within(1e-4));
    }

    @Test
    void aSmallerGainLeavesTheSecondExponentialUndefined() {
        ExponentialFit fit = nearlyOneKind(20);

        assertThat(fit.bicAdvantageOfTwo()).isCloseTo(2 * 2.605456 - 2 * Math.log(47), within(1e-4));
        assertThat(fit.estimates().get("two_exponential_long_time_s").reason())
                .isEqualTo("a second exponential does not improve the fit");
        assertThat(fit.surviving(2, 1)).isNaN();
    }

    /** 30 endings in 60 frames at risk leave with p = 1/2 a frame, and τ = −Δt / ln(1 − p). */
    @Test
    void aFitNeedsThirtyEndingsOfDifferentLengths() {
        assertThat(oneTimeS(Map.of(2, 15, 4, 15)).value()).isCloseTo(0.25 / Math.log(2), within(1e-6));
        assertThat(oneTimeS(Map.of(2, 15, 4, 14)).reason())
                .isEqualTo("needs 30 tracks of different lengths with an end that was seen, found 29");
        assertThat(oneTimeS(Map.of(2, 40)).isDefined()).isFalse();
    }

    private static Estimate oneTimeS(Map<Integer, Integer> countByFrames) {
        return survival(landed(countByFrames)).fit().estimates().get("one_exponential_time_s");
    }

    @Test
    void theKaplanMeierCurveCensorsCutEventsAndLeavesOutThoseOfUnknownAge() {
        List<Filament> filaments = landed(Map.of(2, 2, 3, 1, 5, 2, 8, 1));
        filaments.add(Filaments.stay(0, 3));
        filaments.add(Filaments.stay(0, 6));
        // Watched for 3 frames before the last, and for 4 before it reaches the border; the third begins there.
        filaments.add(Filaments.stay(96, 4));
        filaments.add(Filaments.of(6, k -> spot(10 + k, 10 - k, 50)));
        filaments.add(Filaments.of(6, k -> spot(10 + k, 6 + k, 50)));

        List<Survival.Step> curve = survival(filaments).curve();

        assertThat(curve)
                .extracting(Survival.Step::timeS, Survival.Step::atRisk, Survival.Step::ended)
                .containsExactly(tuple(0.5, 8, 2), tuple(0.75, 6, 1), tuple(1.25, 3, 2), tuple(2.0, 1, 1));
        assertThat(curve.stream().mapToDouble(step -> step.surviving().value()).toArray())
                .containsExactly(new double[] {6 / 8.0, 5 / 8.0, 5 / 24.0, 0}, within(1e-12));
    }

    /** Without censoring, Greenwood's formula is the binomial error. */
    @Test
    void theCurvesErrorIsGreenwoods() {
        assertThat(survival(landed(Map.of(2, 20, 3, 80)))
                        .curve()
                        .get(0)
                        .surviving()
                        .standardError())
                .isCloseTo(Math.sqrt(0.2 * 0.8 / 100), withinPercentage(12));
    }

    @Test
    void theFirstFrameIsThatOfTheEarliestTrack() {
        List<Filament> filaments = new ArrayList<>(Filaments.thrice(Filaments.stay(21, 4)));
        filaments.add(Filaments.stay(20, 2));

        assertThat(survival(filaments).curve()).extracting(Survival.Step::timeS).containsExactly(1.0);
    }

    /** Frames at risk: 3, 5 and 4 (over a gap) with an ending; 2 before the last frame and 3 before the border without. */
    @Test
    void theMeanDwellIsTheTimeAtRiskPerEndingPlusTheTimeToQualify() {
        List<Filament> filaments = List.of(
                Filaments.stay(0, 4),
                Filaments.stay(5, 6),
                Filaments.of("", spot(5, 50, 50), spot(6, 50, 50), spot(9, 50, 50)),
                Filaments.stay(96, 4),
                Filaments.of(6, k -> spot(10 + k, 10 - k, 50)));

        Estimate dwellS = Survival.meanDwellS(Filaments.bootstrap(filaments), Filaments.RULES)
                .estimate();

        assertThat(dwellS.value()).isCloseTo(0.25 * (17 / 3.0 + 1), within(1e-12));
        assertThat(dwellS.tracks()).isEqualTo(3);
    }

    @Test
    void whereSingleFramesCountTheMeanDwellOfWholeEventsIsTheirMean() {
        List<Filament> filaments = List.of(Filaments.stay(3, 1), Filaments.stay(3, 2), Filaments.stay(3, 9));

        Evidence dwellS =
                Survival.meanDwellS(Filaments.bootstrap(filaments), new StatisticsRules(4, new Draws(1), 1, 6, 4));

        assertThat(dwellS.estimate().value()).isEqualTo(1);
    }
}
