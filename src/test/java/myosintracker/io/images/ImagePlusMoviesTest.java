package myosintracker.io.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import myosintracker.movie.Calibration;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.ScaleSource;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImagePlusMoviesTest {
    /** Each plane holds its own number. */
    private static ImagePlus stack(int channels, int slices, int frames) {
        ImagePlus image = IJ.createHyperStack("stack", 4, 3, channels, slices, frames, 16);
        IntStream.rangeClosed(1, image.getStackSize())
                .forEach(plane -> image.getStack().getProcessor(plane).add(plane));
        return image;
    }

    @Test
    void theOnlyAxisIsTimeAndKeepsItsInterval() {
        ImagePlus image = stack(1, 5, 1);
        image.getCalibration().frameInterval = 200;
        image.getCalibration().setTimeUnit("ms");

        MovieInfo info = ImagePlusMovies.wrap(image, 0).info();

        assertThat(info.frames()).isEqualTo(5);
        assertThat(info.calibration()).isEqualTo(Calibration.of(Double.NaN, 0.2).from(ScaleSource.IMAGEJ));
        assertThat(info.warnings()).singleElement().asString().contains("labelled Z");
    }

    @Test
    void aChannelMustBeChosenAndIsThenFollowed() {
        assertThatThrownBy(() -> ImagePlusMovies.wrap(stack(2, 1, 3), 0)).hasMessageContaining("--channel");
        assertThat(ImagePlusMovies.wrap(stack(2, 1, 3), 2).frame(2).row(0)).containsOnly(6f);
    }

    @Test
    void aZStackOverTimeIsRefused() {
        assertThatThrownBy(() -> ImagePlusMovies.wrap(stack(1, 2, 3), 0)).hasMessageContaining("Z slices");
    }

    @Test
    void aVirtualStackGivesTheSamePixels(@TempDir Path folder) throws IOException {
        Path file = Fixtures.smallMovieFile(folder.resolve("small.tif"), 1);

        ImagePlus virtual = IJ.openVirtual(file.toString());

        assertThat(virtual.getStack().isVirtual()).isTrue();
        assertThat(Arrays.deepEquals(
                        Fixtures.pixels(ImagePlusMovies.wrap(virtual, 0)), Fixtures.pixels(Fixtures.smallMovie(1))))
                .isTrue();
    }
}
