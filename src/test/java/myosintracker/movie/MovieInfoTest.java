package myosintracker.movie;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.List;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Outline;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;

class MovieInfoTest {
    private static final MovieInfo INFO = Fixtures.info(8, 6, 20).withMissingFrames(List.of(11, 3, 10, 19));
    private static final Movie MOVIE = Movie.of(INFO, () -> (index, into) -> into.fill(index));

    @Test
    void anExcerptCountsItsMissingFramesAnew() {
        assertThat(MOVIE.excerpt(4, 7).info().missingFrames()).containsExactly(6);
        assertThat(INFO.withFrames(11).missingFrames()).containsExactly(3, 10);
    }

    @Test
    void everyOtherViewKeepsThem() {
        assertThat(List.of(
                        MOVIE.cropped(new Rectangle(2, 2)).info(),
                        MOVIE.negated().info(),
                        INFO.within(Outline.ALL),
                        INFO.withWarnings(List.of()),
                        Scales.calibrated(INFO, Settings.defaults())))
                .allSatisfy(info -> assertThat(info.missingFrames()).containsExactly(3, 10, 11, 19));
        assertThat(INFO.isMissing(10)).isTrue();
        assertThat(INFO.isMissing(9)).isFalse();
    }
}
