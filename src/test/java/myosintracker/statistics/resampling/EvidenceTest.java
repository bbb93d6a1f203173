package myosintracker.statistics.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.statistics.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvidenceTest {
    /** The sums are the number of tracks, and the value itself. */
    private static Evidence evidence(int tracks, double value, IntToDoubleFunction resampled) {
        double[][] resamples = IntStream.range(0, Bootstrap.RESAMPLES)
                .mapToObj(sample -> new double[] {tracks, resampled.applyAsDouble(sample)})
                .toArray(double[][]::new);
        return new Evidence(
                new Bootstrap.Resamples(new double[] {tracks, value}, resamples), 0, sums -> sums[1], "a step");
    }

    /** The numbers 0 to 399 have the variance 400 · 401 / 12, and 95% of them lie from 9.975 to 389.025. */
    @ParameterizedTest
    @CsvSource({"3,4.302653,0.001", "5,2.776445,0.001", "30,2.045230,0.001", "31,2.042272,0.2", "101,1.983972,0.02"})
    void thePercentileIntervalIsWidenedByStudentsT(int tracks, double tabulatedT, double tolerancePercent) {
        double bessel = Math.sqrt(tracks / (tracks - 1.0));
        double widening = bessel * tabulatedT / 1.959964;

        Estimate estimate = evidence(tracks, 150, sample -> sample).estimate();

        assertThat(estimate.value()).isEqualTo(150);
        assertThat(estimate.tracks()).isEqualTo(tracks);
        assertThat(estimate.standardError()).isCloseTo(bessel * Math.sqrt(400 * 401 / 12.0), within(1e-9));
        assertThat(150 - estimate.low()).isCloseTo(widening * (150 - 9.975), withinPercentage(tolerancePercent));
        assertThat(estimate.high() - 150).isCloseTo(widening * (389.025 - 150), withinPercentage(tolerancePercent));
    }

    @Test
    void theIntervalAlwaysHoldsTheValue() {
        assertThat(evidence(9, -5, sample -> sample).plainEstimate().low()).isEqualTo(-5);
        assertThat(evidence(9, 500, sample -> sample).estimate().high()).isEqualTo(500);
    }

    @Test
    void halfOfTheResamplesMustBeDefined() {
        assertThat(evidence(9, 1, sample -> sample < 200 ? 1 : Double.NaN).estimate())
                .isEqualTo(new Estimate(1, 0, 1, 1, 9, ""));
        assertThat(evidence(9, 1, sample -> sample < 199 ? 1 : Double.POSITIVE_INFINITY)
                        .estimate())
                .hasToString("undefined (the 9 tracks with a step do not determine it)");
    }

    @Test
    void anInfiniteValueOrTwoTracksGiveNoEstimate() {
        assertThat(evidence(9, Double.POSITIVE_INFINITY, sample -> 1).estimate().isDefined())
                .isFalse();
        assertThat(evidence(2, 1, sample -> 1).estimate())
                .hasToString("undefined (needs 3 tracks with a step, found 2)");
    }

    @Test
    void poolingAddsTheMoviesResampleByResample() {
        Evidence first = evidence(4, 150, sample -> sample);
        Estimate alone = first.estimate();

        assertThat(first.plus(evidence(5, 200, sample -> 2 * sample)).estimate())
                .isEqualTo(evidence(9, 350, sample -> 3 * sample).estimate());
        assertThat(first.estimate()).isEqualTo(alone);
    }

    @Test
    void aFunctionOfAnEstimateAppliesToEveryResample() {
        assertThat(evidence(5, 144, sample -> sample).mapped(Math::sqrt).estimate())
                .isEqualTo(evidence(5, 12, Math::sqrt).estimate());
    }

    /** The resamples lie 1 to each side, so the standard error is √(9/8 · 400/399), and 1.96 of them are 2.08. */
    @Test
    void aNegativeDiffusivityGivesOnlyALimit() {
        assertThat(evidence(9, -5, sample -> sample % 2 * 2 - 6).positive().estimate())
                .hasToString("undefined (too small to measure: at most 2.1)");
        assertThat(evidence(9, 0, sample -> 0).positive().plainEstimate()).isEqualTo(new Estimate(0, 0, 0, 0, 9, ""));
    }

    @Test
    void theIntervalOfAShareStopsAtZero() {
        Evidence rare = evidence(3, 0.1, sample -> sample % 2 * 0.2);

        assertThat(rare.estimate().low()).isNegative();
        assertThat(rare.ifNoneAtMost(1).estimate().low()).isZero();
    }

    @Test
    void aShareOfNothingReachesUpToItsLimitUntilAnotherMovieShowsSome() {
        Evidence none = evidence(9, 0, sample -> 0).ifNoneAtMost(0.25);
        Evidence some = evidence(9, 0.5, sample -> 0.5);

        assertThat(none.estimate()).isEqualTo(new Estimate(0, Double.NaN, 0, 0.25, 9, ""));
        assertThat(evidence(9, 0, sample -> 0).plus(none).estimate().high()).isEqualTo(0.25);
        assertThat(none.plus(some).estimate()).isEqualTo(new Estimate(0.5, 0, 0.5, 0.5, 18, ""));
    }

    @Test
    void aFigureThatWouldReadAsZeroIsUndefined() {
        assertThat(evidence(9, 0, sample -> 0).estimate())
                .hasToString("undefined (it is 0 in all 9 tracks with a step, which gives no error)");
        assertThat(evidence(9, 3, sample -> sample % 2 * 3800).estimate())
                .hasToString("undefined (the 9 tracks with a step do not determine it: its standard error is 2000)");
        assertThat(evidence(9, 300, sample -> sample % 2 * 3800).estimate()).hasToString("300 ± 2000");
        assertThat(evidence(9, 0, sample -> 0).plainEstimate().value()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"12.3456,0.5,12.35 ± 0.50", "12.3456,0.0996,12.35 ± 0.10", "1234.56,1e-7,1235 (exact)"})
    void anErrorShowsTwoDigitsUnlessItIsMereRounding(double value, double error, String text) {
        assertThat(new Estimate(value, error, 0, 0, 9, "")).hasToString(text);
    }
}
