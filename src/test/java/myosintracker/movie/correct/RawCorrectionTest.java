package myosintracker.movie.correct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;

class RawCorrectionTest {
    private static double light(int x) {
        return 20_000 * (1 + 0.5 * Math.sin(x / 90.0));
    }

    /** A still pattern under uneven light, and in frame 4 alone two pixels that are 1% brighter. */
    private static Movie raw() {
        Frame pattern = Fixtures.noise(256, 64, 1);
        return Fixtures.movie(IntStream.range(0, 11)
                .mapToObj(index -> Fixtures.frame(
                        256,
                        64,
                        (x, y) -> light(x)
                                * (1
                                        + 0.02 * pattern.row(y)[x]
                                        + (index == 4 && y == 30 && (x == 60 || x == 200) ? 0.01 : 0))))
                .toArray(Frame[]::new));
    }

    @Test
    void theMedianLeavesOnlyWhatChanges() {
        Frame frame = RawCorrection.subtractMedian(raw(), 5).frame(4);

        assertThat(frame.row(30)[60]).isCloseTo((float) (0.01 * light(60)), within(0.01f));
        assertThat(frame.row(29)).containsOnly(0f);
    }

    @Test
    void flatFieldingGivesOneContrastUnderAnyLight() {
        Frame frame = RawCorrection.flatField(RawCorrection.subtractMedian(raw(), 100), raw())
                .frame(4);

        assertThat(frame.row(30)[60]).isCloseTo(0.01f, withinPercentage(2));
        assertThat(frame.row(30)[200]).isCloseTo(0.01f, withinPercentage(2));
    }

    @Test
    void flatFieldingRefusesAContrastMovie() {
        Movie contrast = Fixtures.movie(Fixtures.noise(128, 128, 1));

        assertThatThrownBy(() -> RawCorrection.flatField(contrast, contrast))
                .hasMessageContaining("looks like contrast");
    }
}
