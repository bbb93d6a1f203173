package myosintracker.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import org.junit.jupiter.api.Test;

class ShiftTest {
    private static List<Shift> dwell(double share, double arm, boolean signed) {
        return List.of(
                new Shift(Headline.MEAN_DWELL, new Estimate(2, arm, 2 - 2 * arm, 2 + 2 * arm, 50, ""), share, signed));
    }

    @Test
    void aDoubtNeedsABiasThatMattersAndShowsBesideTheInterval() {
        assertThat(Shift.doubts(dwell(-0.2, 0.05, true))).containsExactly(Headline.MEAN_DWELL);
        assertThat(Shift.doubts(dwell(-0.08, 0.05, true))).isEmpty();
        assertThat(Shift.doubts(dwell(-0.2, 0.3, true))).isEmpty();
    }

    @Test
    void itSaysTheSizeAndTheDirection() {
        assertThat(Shift.sizes(dwell(-0.2, 0.05, true))).isEqualTo(" Mean dwell time may be 20% too low.");
        assertThat(Shift.sizes(dwell(0.2, 0.05, false))).isEqualTo(" Mean dwell time may be 20% off, either way.");
        assertThat(Shift.sizes(dwell(0.01, 0.05, true))).isEmpty();
    }
}
