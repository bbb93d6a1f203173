package myosintracker.statistics.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BootstrapTest {
    /** Tracks of 1, 2, 3, 4, 1, 2… frames, whose lengths have the mean 2.5 and the variance 1.25. */
    private static List<Filament> tracks(int count) {
        List<Filament> tracks = new ArrayList<>(IntStream.range(0, count)
                .mapToObj(index -> Filaments.stay(1, 1 + index % 4))
                .toList());
        Collections.shuffle(tracks, new Random(1));
        return tracks;
    }

    private static Evidence meanFrames(Bootstrap bootstrap) {
        return bootstrap.ratio(filament -> filament.track().size(), filament -> 1, "a spot");
    }

    /** Above 500, tracks are drawn in bundles. */
    @ParameterizedTest
    @CsvSource({"20", "2000"})
    void theErrorOfAMeanIsTheDeviationOverTheRootOfTheCount(int count) {
        Estimate mean = meanFrames(Filaments.bootstrap(tracks(count))).estimate();

        assertThat(mean.value()).isEqualTo(2.5);
        assertThat(mean.tracks()).isEqualTo(count);
        assertThat(mean.standardError()).isCloseTo(Math.sqrt(1.25 / (count - 1)), withinPercentage(12));
    }

    @Test
    void everyResampleDrawsAsManyTracksAsThereAre() {
        Bootstrap.Resamples sums = Filaments.bootstrap(tracks(7)).sums(1, (filament, into) -> into[0] += 3);

        assertThat(sums.totals()).containsExactly(21);
        assertThat(Arrays.stream(sums.resampled()).map(sample -> sample[0]))
                .hasSize(400)
                .containsOnly(21.0);
    }

    @ParameterizedTest
    @CsvSource({"20", "2000"})
    void theSeedAloneFixesTheResamples(int count) {
        Estimate first = meanFrames(new Bootstrap(tracks(count), 1)).estimate();

        assertThat(meanFrames(new Bootstrap(tracks(count), 2)).estimate()).isNotEqualTo(first);
        assertThat(meanFrames(new Bootstrap(tracks(count), 1)).estimate()).isEqualTo(first);
    }

    @Test
    void sharedDrawsGiveWhatFreshOnesGive() {
        Draws shared = new Draws(1);

        for (int count : new int[] {2000, 20, 600}) {
            assertThat(meanFrames(new Bootstrap(tracks(count), shared)).estimate())
                    .isEqualTo(meanFrames(new Bootstrap(tracks(count), 1)).estimate());
        }
    }

    @Test
    void aRatioRestsOnTheTracksThatAddToItsDenominator() {
        Estimate framesPerStep = Filaments.bootstrap(tracks(8))
                .ratio(
                        filament -> filament.track().size(),
                        filament -> filament.track().size() - 1,
                        "a step")
                .estimate();

        assertThat(framesPerStep.value()).isEqualTo(20.0 / 12);
        assertThat(framesPerStep.tracks()).isEqualTo(6);
    }

    @Test
    void aLaterMovieAddsItsScatterToThePool() {
        Evidence alike = meanFrames(Filaments.bootstrap(Collections.nCopies(100, Filaments.stay(1, 5))));

        Estimate pooled =
                alike.plus(meanFrames(Filaments.bootstrap(tracks(100)))).estimate();

        assertThat(pooled.value()).isEqualTo((5 + 2.5) / 2);
        assertThat(pooled.standardError()).isCloseTo(Math.sqrt(1.25 / 100) / 2, withinPercentage(12));
    }
}
