package myosintracker.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.linking.Track;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;

class ReplicatesTest {
    /** A movie of 0.2 s a frame, with one track of each length. */
    private static Comparison.Replicate movie(int... lengthsFrames) {
        List<Track> tracks = IntStream.of(lengthsFrames)
                .mapToObj(frames -> Fixtures.along(new double[frames]))
                .toList();
        Result result = Pipeline.analyse(tracks, Fixtures.info(100, 100, 100), Settings.defaults(), RunControl.DEFAULT);
        return Comparison.Replicate.of("movie", "control", result);
    }

    /** The movies' mean dwell times are 1, 2 and 6 s. The last has too few tracks for one. */
    @Test
    void theSpreadIsTheStandardDeviationOfTheMoviesThatHaveTheFigure() {
        Comparison.Condition condition = new Comparison.Condition(
                "control", List.of(movie(5, 5, 5), movie(10, 10, 10), movie(30, 30, 30), movie(90)));

        assertThat(condition.replicateSpread(Headline.MEAN_DWELL)).isCloseTo(Math.sqrt(7), within(1e-9));
        assertThat(condition.pooled(Headline.MEAN_DWELL).value()).isCloseTo((3 + 6 + 18 + 18) / 10.0, within(1e-9));
    }

    @Test
    void oneMovieHasNoSpread() {
        assertThat(new Comparison.Condition("control", List.of(movie(5, 6, 7))).replicateSpread(Headline.MEAN_DWELL))
                .isNaN();
    }
}
