package myosintracker.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.validation.score.Bias;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationWarningsTest {
    @ParameterizedTest
    @CsvSource({"0.2,0.4,true", "0.05,0.4,false", "0.2,-0.1,true", "NaN,0.4,false"})
    void aBiasOfDIsRoughWhereTheMoviesOwnDIsUncertain(double error, double leastBias, boolean warned) {
        Bias bias = new Bias(
                Headline.DIFFUSIVITY,
                new Estimate(1, error, 1 - 2 * error, 1 + 2 * error, 100, ""),
                0.6,
                1,
                new Estimate(0.67, 0.1, leastBias, 1, 100, ""));

        assertThat(ValidationWarnings.roughDiffusivity(List.of(bias)).isPresent())
                .isEqualTo(warned);
    }
}
