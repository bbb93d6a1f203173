package myosintracker.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;

class MeasurementsTest {
    private static final Measurement FLOW = new Measurement("flow_um_s", "Flow (µm/s)");
    private static final Spot PLAIN = Fixtures.spot(0, 10, 10);

    @Test
    void aStageAddsItsOwnAndLeavesTheOthers() {
        Spot fitted = PLAIN.with(Measurement.OF_FIT, 12, 0.3, 0.2, 0.1);
        Spot both = fitted.with(List.of(FLOW, Measurement.LENGTH_PX), 0.12345678, 13);

        assertThat(Stream.of(FLOW, Measurement.LENGTH_PX, Measurement.ALONG_ERROR_PX)
                        .map(both::get))
                .containsExactly(0.123457, 13.0, 0.3);
        assertThat(fitted.get(FLOW)).isNaN();
        assertThat(fitted.get(Measurement.LENGTH_PX)).isEqualTo(12);
        assertThat(Stream.of(PLAIN, PLAIN.with(List.of(FLOW), 1), both).map(Spot::isFitted))
                .containsExactly(false, false, true);
    }

    @Test
    void anUndefinedValueIsAnAbsentOne() {
        assertThat(PLAIN.with(List.of(FLOW), Double.NaN)).isEqualTo(PLAIN).hasSameHashCodeAs(PLAIN);
        assertThat(PLAIN.with(List.of(FLOW), 1)).isNotEqualTo(PLAIN);
    }

    @Test
    void eachNameNeedsAValue() {
        assertThatThrownBy(() -> PLAIN.with(Measurement.OF_FIT, 1)).isInstanceOf(IllegalArgumentException.class);
    }
}
