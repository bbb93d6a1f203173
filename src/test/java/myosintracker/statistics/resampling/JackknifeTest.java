package myosintracker.statistics.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import myosintracker.statistics.Filaments;
import org.junit.jupiter.api.Test;

class JackknifeTest {
    private enum Sum {
        FRAMES,
        TRACKS
    }

    /** Of tracks of 1, 2, 3… frames, which are summed at the last lag. */
    private static double errorOfMeanFrames(int tracks) {
        return Jackknife.of(
                        IntStream.rangeClosed(1, tracks)
                                .mapToObj(frames -> Filaments.stay(1, frames))
                                .toList(),
                        Sum.class,
                        2,
                        (filament, into) -> {
                            into.add(Sum.FRAMES, 2, filament.track().size());
                            into.add(Sum.TRACKS, 1);
                        })
                .standardError(tally -> tally.sum(Sum.FRAMES, 2) / tally.sum(Sum.TRACKS));
    }

    @Test
    void theErrorOfAMeanIsTheDeviationOverTheRootOfTheCount() {
        assertThat(errorOfMeanFrames(4)).isCloseTo(Math.sqrt(5.0 / 3 / 4), within(1e-12));
    }

    @Test
    void threeTracksGiveNoError() {
        assertThat(errorOfMeanFrames(3)).isNaN();
    }
}
