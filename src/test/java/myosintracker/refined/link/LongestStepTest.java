package myosintracker.refined.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.testing.Fixtures;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongestStepTest {
    /** Forty filaments that walk at one speed in all directions, each for 20 frames. */
    private static List<Track> walkers(double stepPx) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, 200)
                .mapToObj(id -> {
                    double xPx = random.nextDouble(600);
                    double yPx = random.nextDouble(600);
                    double headingRad = random.nextDouble(2 * Math.PI);
                    return new Track(
                            id,
                            IntStream.range(0, 20)
                                    .mapToObj(point -> Fixtures.spot(
                                            id / 2 + point,
                                            xPx + point * stepPx * Math.cos(headingRad),
                                            yPx + point * stepPx * Math.sin(headingRad)))
                                    .toList());
                })
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 8, 20})
    void theLimitClearsTheStepsButNotByFar(double stepPx) {
        List<Track> tracks = walkers(stepPx);

        assertThat(LongestStep.of(tracks.stream()
                                .flatMap(track -> track.spots().stream())
                                .toList())
                        .value())
                .isBetween(1.2 * stepPx, 4 * stepPx);
        assertThat(LongestStep.ofLinked(tracks).value()).isBetween(1.2 * stepPx, 4 * stepPx);
    }

    @Test
    void withoutAStepThereIsStillALimit() {
        for (Learnt limit : List.of(
                LongestStep.of(List.of()),
                LongestStep.of(List.of(Fixtures.spot(0, 5, 5))),
                LongestStep.ofLinked(List.of()))) {
            assertThat(Setting.MAX_STEP.accepts(limit.valueText())).isTrue();
            assertThat(limit.value()).isPositive();
        }
    }
}
