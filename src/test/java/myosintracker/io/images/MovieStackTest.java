package myosintracker.io.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Settings;
import org.junit.jupiter.api.Test;

class MovieStackTest {
    private static final Caveat GUESS = new Caveat("guess", Caveat.Affects.EVERYTHING, "A guess.");

    /** Each pixel is its frame's number; frame 3 is damaged. */
    private static ImagePlus image() {
        MovieInfo info = new MovieInfo("a.h5", 4, 3, 5, Calibration.of(Double.NaN, 0.2), List.of(GUESS))
                .withMissingFrames(List.of(1));
        Movie movie = Movie.of(info, () -> (index, into) -> {
            if (index == 3) {
                throw new InputException("It is damaged.");
            }
            into.fill(index);
        });
        return MovieStack.imageOf(movie, Settings.defaults().with("channel", 2));
    }

    @Test
    void aRunGetsWhatTheReaderKnew() {
        ImagePlus image = image();
        image.getCalibration().setUnit("nm");
        image.getCalibration().pixelWidth = 34;
        image.getCalibration().pixelHeight = 34;

        for (int channel = 0; channel <= 2; channel++) {
            MovieInfo info = ImagePlusMovies.wrap(image, channel).info();
            assertThat(info.warnings()).containsExactly(GUESS);
            assertThat(info.missingFrames()).containsExactly(1);
            assertThat(info.calibration().pixelWidthUm()).isEqualTo(0.034);
            assertThat(info.calibration().frameIntervalS()).isEqualTo(0.2);
        }
        assertThatThrownBy(() -> ImagePlusMovies.wrap(image, 3)).isInstanceOf(InputException.class);
    }

    @Test
    void aDamagedFrameShowsEmptyAndStopsARun() {
        ImagePlus image = image();

        assertThat(image.getStack().getProcessor(5).getf(3, 2)).isEqualTo(4);
        assertThat(image.getStack().getProcessor(4).getf(3, 2)).isNaN();
        assertThatThrownBy(() -> ImagePlusMovies.wrap(image, 0).frame(3)).hasMessage("It is damaged.");
    }
}
