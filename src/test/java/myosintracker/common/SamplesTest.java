package myosintracker.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SamplesTest {
    private static final List<ToDoubleFunction<double[]>> SUMMARIES = List.of(
            Samples::mean,
            Samples::median,
            Samples::standardDeviation,
            Samples::robustSpread,
            values -> Samples.quantile(values, 0),
            values -> Samples.quantile(values, 1));

    @Test
    void quantilesInterpolateBetweenRanks() {
        double[] values = {40, 10, 80, 20};

        assertThat(Samples.quantile(values, 0)).isEqualTo(10);
        assertThat(Samples.quantile(values, 0.25)).isEqualTo(17.5);
        assertThat(Samples.median(values)).isEqualTo(30);
        assertThat(Samples.quantile(values, 1)).isEqualTo(80);
        assertThat(Samples.median(new double[] {1, Double.POSITIVE_INFINITY, 2}))
                .isEqualTo(2);
    }

    @Property(tries = 100, seed = "1")
    void sortedValuesGiveTheSameQuantiles(@ForAll long seed, @ForAll @IntRange(max = 12) int first) {
        Random random = new Random(seed);
        double[] values = random.doubles(12).sorted().toArray();
        double share = random.nextDouble();

        assertThat(Double.valueOf(Samples.quantileOfSorted(values, first, share)))
                .isEqualTo(Double.valueOf(Samples.quantile(Arrays.copyOfRange(values, first, values.length), share)));
    }

    @Test
    void spreadsAreThoseOfTheTextbook() {
        double[] values = {9, 2, 4, 4, 4, 5, 5, 7};

        assertThat(Samples.mean(values)).isEqualTo(5);
        assertThat(Samples.standardDeviation(values)).isCloseTo(Math.sqrt(32.0 / 7), within(1e-12));
        assertThat(Samples.robustSpread(values)).isCloseTo(0.5 * 1.4826, within(1e-12));
        assertThat(Samples.standardDeviation(new double[] {3})).isNaN();
    }

    @Test
    void noSummaryChangesItsSample() {
        double[] values = {3, 1, 2};

        SUMMARIES.forEach(summary -> summary.applyAsDouble(values));

        assertThat(values).containsExactly(3, 1, 2);
    }

    @Test
    void anEmptySampleOrAnUndefinedValueGivesNaN() {
        for (ToDoubleFunction<double[]> summary : SUMMARIES) {
            assertThat(summary.applyAsDouble(new double[0])).isNaN();
            assertThat(summary.applyAsDouble(new double[] {1, Double.NaN, 2, 3, 4}))
                    .isNaN();
        }
    }

    @Test
    void undefinedValuesAreLeftOutOnRequest() {
        assertThat(Samples.defined(List.of(9.0, -1.0, 4.0), Math::sqrt)).containsExactly(3, 2);
    }
}
