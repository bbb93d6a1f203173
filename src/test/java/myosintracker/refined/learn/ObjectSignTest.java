package myosintracker.refined.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import myosintracker.common.Wording;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.settings.Learnt;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;

class ObjectSignTest {
    private static final int SIDE_PX = 160;

    private static Movie movie(IntFunction<Frame> frames) {
        return Fixtures.movie(IntStream.range(0, 16).mapToObj(frames).toArray(Frame[]::new));
    }

    private static Frame filaments(int index, int count, double peak) {
        SplittableRandom random = new SplittableRandom(index);
        Frame frame = Fixtures.noise(SIDE_PX, SIDE_PX, 100 + index);
        for (int blob = 0; blob < count; blob++) {
            frame = Fixtures.withBlob(
                    frame, random.nextDouble(SIDE_PX), random.nextDouble(SIDE_PX), random.nextDouble(3), peak);
        }
        return frame;
    }

    private static void tellsBothSigns(Movie bright) {
        assertThat(ObjectSign.of(bright).stated().in(Wording.MACRO_KEYS))
                .startsWith("dark=false")
                .contains("are bright");
        assertThat(ObjectSign.of(bright.negated()).stated().in(Wording.MACRO_KEYS))
                .startsWith("dark=true")
                .contains("are dark");
    }

    @Test
    void faintFilamentsShowTheirSign() {
        tellsBothSigns(movie(index -> filaments(index, 8, 1.8)));
    }

    @Test
    void oneFilamentIsEnough() {
        tellsBothSigns(movie(index -> filaments(index, 1, 6)));
    }

    @Test
    void aFewVeryBrightObjectsOfTheOtherSignAreOutvoted() {
        tellsBothSigns(movie(index ->
                Fixtures.withBlob(Fixtures.withBlob(filaments(index, 16, 4), 50, 60, 0, -500), 120, 110, 1, -500)));
    }

    @Test
    void hotPixelsAndVignettingHaveNoVote() {
        tellsBothSigns(movie(index -> {
            Frame plain = filaments(index, 6, 4);
            return Fixtures.frame(
                    SIDE_PX,
                    SIDE_PX,
                    (x, y) -> plain.row(y)[x]
                            + 300 * Math.exp(-(Math.pow(x - 80, 2) + Math.pow(y - 80, 2)) / 20_000)
                            - (x % 13 == 0 && y % 17 == 0 ? 150 : 0));
        }));
    }

    @Test
    void noiseAloneAndBlankFramesAreTakenForBrightAndSaySo() {
        for (Movie empty : List.of(
                movie(index -> filaments(index, 0, 0)),
                movie(index -> Fixtures.frame(SIDE_PX, SIDE_PX, (x, y) -> 7)),
                movie(index -> Fixtures.frame(1, 3, (x, y) -> Double.NaN)))) {
            Learnt sign = ObjectSign.of(empty);

            assertThat(sign.value()).isZero();
            assertThat(sign.evidence()).contains("bright is assumed");
        }
    }
}
