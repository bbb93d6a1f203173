package myosintracker.refined.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.testing.Fixtures;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HalvingTest {
    private static Frame halved(Frame frame) {
        return Halving.of(Fixtures.movie(frame), 1).frame(0);
    }

    @Property(tries = 30, seed = "1")
    void aSlopeIsKeptUpToTheEdges(
            @ForAll @IntRange(min = 2, max = 15) int width, @ForAll @IntRange(min = 2, max = 15) int height) {
        Frame half = halved(Fixtures.frame(width, height, (x, y) -> 5 + 3 * x - 2 * y));

        assertThat(new int[] {half.width(), half.height()}).containsExactly(width / 2, height / 2);
        for (int y = 0; y < half.height(); y++) {
            for (int x = 0; x < half.width(); x++) {
                assertThat(half.row(y)[x]).isEqualTo(5 + 3 * (2 * x + 0.5f) - 2 * (2 * y + 0.5f));
            }
        }
    }

    @Test
    void whiteNoiseIsHalvedAndStaysWhite() {
        Frame half = halved(Fixtures.noise(600, 600, 1));

        assertThat(covariance(half, 0, 0)).isCloseTo(Math.pow(33 / 64.0, 2), within(0.004));
        assertThat(covariance(half, 1, 0)).isCloseTo(0, within(0.003));
        assertThat(covariance(half, 0, 1)).isCloseTo(0, within(0.003));
    }

    @Test
    void whatWasCutOffStillShowsAsSuch() {
        Frame frame = Fixtures.noise(200, 200, 2);
        Pictures.rod(frame, 100, 100, 1, 120, 5, 30);
        Pictures.map(frame, value -> Math.max(1, Math.min(10, value)));

        Clipping clipping = Clipping.of(Halving.of(Fixtures.movie(frame), 1.7f).frame(0));

        assertThat(new float[] {clipping.floor(), clipping.ceiling()}).containsExactly(1.7f, 17f);
    }

    private static double covariance(Frame frame, int dx, int dy) {
        return IntStream.range(0, 299 * 299)
                .mapToDouble(at -> frame.row(at / 299)[at % 299] * frame.row(at / 299 + dy)[at % 299 + dx])
                .average()
                .orElseThrow();
    }

    @Property(tries = 40, seed = "1")
    void aMaskedPixelSpoilsOnlyItsOwnSquare(
            @ForAll @IntRange(max = 11) int column, @ForAll @IntRange(max = 11) int row, @ForAll boolean infinite) {
        Frame frame = Fixtures.frame(12, 12, (x, y) -> 7);
        frame.row(row)[column] = infinite ? Float.POSITIVE_INFINITY : Float.NaN;

        Frame half = halved(frame);

        assertThat(Float.isFinite(half.row(row / 2)[column / 2])).isFalse();
        assertThat(IntStream.range(0, 36).filter(at -> half.row(at / 6)[at % 6] == 7))
                .hasSize(35);
    }
}
