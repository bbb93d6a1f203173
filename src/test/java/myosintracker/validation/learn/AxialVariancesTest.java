package myosintracker.validation.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AxialVariancesTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2.5, 10})
    void aWellMeasuredAnisotropyStandsWhateverThePrior(double anisotropy) {
        AxialVariances posterior =
                new AxialVariances(anisotropy, 1).posterior(new AxialVariances(0.02 * anisotropy, 0.02));

        assertThat(posterior.anisotropy()).isCloseTo(anisotropy, withinPercentage(1));
        assertThat(posterior.meanPx2()).isCloseTo((anisotropy + 1) / 2, withinPercentage(1));
    }

    @Test
    void theStepsAcrossSteadyARoughVarianceAlong() {
        AxialVariances posterior = new AxialVariances(0.3, 1).posterior(new AxialVariances(1, 0.02));

        assertThat(posterior.acrossPx2()).isCloseTo(1, withinPercentage(1));
        assertThat(posterior.anisotropy()).isBetween(1.0, 2.0);
    }

    @Test
    void slidingShowsThroughErrorsOfATenth() {
        assertThat(new AxialVariances(10, 1)
                        .posterior(new AxialVariances(1, 0.1))
                        .anisotropy())
                .isCloseTo(10, withinPercentage(10));
    }

    @Test
    void whatIsUnknownOrImpossibleLeavesTheMeasuredD() {
        AxialVariances measured = AxialVariances.of(2, 1);

        assertThat(measured.posterior(AxialVariances.errors(Double.NaN, 0.1))).isEqualTo(new AxialVariances(3, 1));
        assertThat(measured.posterior(AxialVariances.errors(0, 0))).isEqualTo(measured);
        assertThat(AxialVariances.of(2, Double.NaN)).isEqualTo(new AxialVariances(2, 2));
        assertThat(AxialVariances.of(2, -1)).isEqualTo(new AxialVariances(4, 0));
    }
}
