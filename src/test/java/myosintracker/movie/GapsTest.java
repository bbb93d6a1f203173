package myosintracker.movie;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GapsTest {
    private static final Gaps GAPS = new Gaps(List.of(0, 1, 10, 20, 21, 22, 23, 24, 30, 31, 32, 33, 34, 35, 49), 50);

    @Test
    void fiveFramesAreBridgedAndSixAreNot() {
        assertThat(GAPS.framesUnseen(9, 11)).isZero();
        assertThat(GAPS.framesUnseen(8, 12)).isEqualTo(2);
        assertThat(GAPS.framesUnseen(19, 25)).isZero();
        assertThat(GAPS.framesUnseen(29, 36)).isEqualTo(6);
    }

    @Test
    void theMovieBreaksOffAtLongRunsAndAtThoseThatTouchItsEnds() {
        List<Integer> seen = IntStream.range(0, 50)
                .filter(frame -> !GAPS.missing().contains(frame))
                .boxed()
                .toList();
        assertThat(seen).filteredOn(GAPS::isLastWatched).containsExactly(29, 48);
        assertThat(seen).filteredOn(GAPS::isFirstWatched).containsExactly(2, 36);
    }

    @Test
    void framesAreNamedInRuns() {
        assertThat(Gaps.named(List.of(13))).isEqualTo("frame 13");
        assertThat(Gaps.named(GAPS.missing())).isEqualTo("frames 0 to 1, 10, 20 to 24, 30 to 35 and 49");
        assertThat(Gaps.named(IntStream.range(0, 20).map(i -> 2 * i).boxed().toList()))
                .isEqualTo("frames 0, 2, 4, 6, 8, 10, 12, 14 and 12 more");
    }
}
