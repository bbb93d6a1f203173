package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myosintracker.MyosinTracker;
import myosintracker.common.RunControl;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The XML that release 1.1 wrote. */
class SecondReleaseIT {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itsXmlOpensWithItsSettingsAndTracks(boolean movieIsThere, @TempDir Path folder) throws IOException {
        Movie movie = Fixtures.smallMovie(1).cropped(new Rectangle(100, 100)).excerpt(0, 12);
        Path xml = Files.copy(Path.of("src/test/resources/release-1.1/trackmate.xml"), folder.resolve("old.xml"));
        if (movieIsThere) {
            ImagePlusMovies.save(movie, folder.resolve("small"));
        }

        Result stored = WizardUser.loading(xml).result();

        WizardUser.assertRanWith(
                stored,
                Fixtures.PAPER_SCALES.with("threshold", 1.7).with("max_step", 5).with("diffusivity", 0.002));
        assertThat(stored.tracksEdited()).isFalse();
        assertThat(stored.analysis().spots()).isEqualTo(14);
        assertThat(stored.estimate("mean_dwell_s").value()).isCloseTo(0.933333, within(1e-6));
        Result now = Pipeline.track(movie, stored.settings(), RunControl.DEFAULT);
        for (String column : List.of("frame", "x_px", "y_px", "a_px", "b_px", "orientation_rad", "processive")) {
            assertThat(MyosinTracker.column(stored, "spots", column))
                    .as(column)
                    .containsExactly(MyosinTracker.column(now, "spots", column), within(1e-4));
        }
    }
}
