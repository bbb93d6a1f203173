package myosintracker.statistics.dwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.resampling.Bootstrap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A coin that fell heads 30 times in 100, with the log-odds of heads as its parameter. */
class LikelihoodFitTest {
    private static final double LOG_ODDS = Math.log(30 / 70.0);
    private static final UnaryOperator<double[]> COIN =
            odds -> new double[] {-Math.log1p(Math.exp(-odds[0])), -Math.log1p(Math.exp(odds[0]))};

    /** The resamples have 25 and 35 heads in turn. */
    private static LikelihoodFit fit(double start) {
        double[][] resampled = IntStream.range(0, Bootstrap.RESAMPLES)
                .mapToObj(sample -> sample % 2 == 0 ? new double[] {25, 75, 100} : new double[] {35, 65, 100})
                .toArray(double[][]::new);
        return new LikelihoodFit(COIN, new Bootstrap.Resamples(new double[] {30, 70, 100}, resampled), start);
    }

    @ParameterizedTest
    @CsvSource({"-12", "0", "9"})
    void theMaximumIsFoundFromAfar(double start) {
        assertThat(fit(start).parameters()).containsExactly(new double[] {LOG_ODDS}, within(1e-6));
        assertThat(fit(start).logLikelihood()).isCloseTo(30 * Math.log(0.3) + 70 * Math.log(0.7), within(1e-9));
    }

    /** The curvature is n·p·(1 − p) = 21, so five heads move the log-odds by 5/21. */
    @Test
    void aResampleMovesTheFitByOneNewtonStep() {
        Estimate estimate = fit(0).evidence(odds -> odds[0], "a throw").estimate();

        assertThat(estimate.value()).isCloseTo(LOG_ODDS, within(1e-6));
        assertThat(estimate.standardError()).isCloseTo(5 / 21.0 * Math.sqrt(400 / 399.0 * 100 / 99), within(1e-5));
    }

    @Test
    void aLinearisedFunctionIsItsTangent() {
        assertThat(fit(0).linearised(odds -> Math.exp(odds[0])).applyAsDouble(new double[] {LOG_ODDS + 2}))
                .isCloseTo(3 * 30 / 70.0, within(1e-5));
    }
}
