package myosintracker.imagej.dialogs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.testing.Fixtures;
import myosintracker.testing.RawMovies;
import org.junit.jupiter.api.Test;

class PreviewFramesTest {
    private static final Settings SETTINGS = Settings.defaults()
            .with("sliding_median", 5)
            .with("average_frames", 3)
            .with("first_frame", 4);

    private final Movie raw = RawMovies.of(
            Fixtures.movie(IntStream.range(0, 30)
                    .mapToObj(seed -> Fixtures.noise(48, 40, seed))
                    .peek(noise -> noise.scale(1e-3f))
                    .toArray(Frame[]::new)),
            0,
            0);
    private final ImagePlus image = ImagePlusMovies.toImagePlus(raw);

    @Test
    void itShowsTheFrameThatARunWouldTrack() {
        PreviewFrames frames = new PreviewFrames(image, SETTINGS, () -> SETTINGS);
        Frame tracked = Stages.prepared(Part.of(raw, SETTINGS), SETTINGS).frame(2);

        assertThat(frames.at(12).frame(0).row(7)).isEqualTo(tracked.row(7));
        assertThat(frames.at(3)).isNull();
        assertThat(frames.at(28)).isNull();
    }

    @Test
    void theSignComesFromTheMovieAndAGivenOneWins() {
        Settings refined = Settings.defaults().with("method", "refined");
        ImagePlus dark =
                ImagePlusMovies.toImagePlus(Fixtures.smallMovie(1).excerpt(0, 8).negated());
        PreviewFrames frames = new PreviewFrames(dark, refined, () -> refined);

        assertThat(Stream.of(refined, refined.with("dark", false), Settings.defaults(), refined)
                        .map(wanted -> frames.settled(wanted).get("dark")))
                .containsExactly("true", "false", "false", "true");
    }

    @Test
    void onlyAnotherCorrectionMakesItGiveUp() {
        AtomicReference<Settings> wanted = new AtomicReference<>(SETTINGS.with("threshold", 3));
        PreviewFrames frames = new PreviewFrames(image, SETTINGS, wanted::get);

        assertThat(frames.suit(wanted.get())).isTrue();
        assertThat(frames.at(5)).isNotNull();
        wanted.set(SETTINGS.with("sliding_median", 7));
        assertThat(frames.suit(wanted.get())).isFalse();
        assertThatThrownBy(() -> frames.at(20)).isInstanceOf(CancellationException.class);
    }

    @Test
    void itTellsARawMovieUntilThatIsCorrected() {
        assertThat(new PreviewFrames(image, Settings.defaults(), Settings::defaults).looksRaw())
                .isTrue();
        assertThat(new PreviewFrames(image, SETTINGS, () -> SETTINGS).looksRaw())
                .isFalse();
    }
}
