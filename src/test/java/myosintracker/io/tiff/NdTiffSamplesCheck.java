package myosintracker.io.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import myosintracker.io.MovieFiles;
import myosintracker.movie.Movie;
import myosintracker.movie.ScaleSource;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test_data of github.com/micro-manager/NDStorage. It is not part of the project, so -Dndtiff.dir names it. */
class NdTiffSamplesCheck {
    private static final Path FOLDER = Path.of(System.getProperty("ndtiff.dir", "."));

    /** The sums, of each pixel times its frame's number from 1, are tifffile's. */
    @ParameterizedTest
    @CsvSource({
        "v2/ndtiffv2.0_test,2,5,50322240",
        "v3/ndtiffv3.0_test,2,5,50322240",
        "v3/12_bit_pycromanager_mda,2,4,8364640",
        "v3/ndtiff3.2_11bit_1,1,10,22939840"
    })
    void aTimeSeriesOpensWithAllItsFrames(String name, int channels, int frames, double sum) {
        for (int channel = 1; channel <= channels; channel++) {
            Movie movie = MovieFiles.open(FOLDER.resolve(name), channel);
            float[][][] pixels = Fixtures.pixels(movie);
            double weighted = 0;
            for (int frame = 0; frame < pixels.length; frame++) {
                for (float[] row : pixels[frame]) {
                    for (float value : row) {
                        weighted += (frame + 1.0) * value;
                    }
                }
            }
            assertThat(pixels.length).isEqualTo(frames);
            assertThat(weighted).isEqualTo(sum);
            assertThat(movie.info().calibration().intervalSource()).isEqualTo(ScaleSource.TIME_STAMPS);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "v3/ndtiff3.2_monochrome,16 Z slices at each of 8 time points",
        "v3/ndtiff3.2_multichannel,16 Z slices at each of 8 time points",
        "v3/labeled_positions_1,3 positions",
        "v3/ndtiffv3.0_stitched_test,2 positions",
        "v3/no_magellan_explore_no_channel,18 positions"
    })
    void depthAndTilesAreNeverTime(String name, String cause) {
        assertThatThrownBy(() -> MovieFiles.open(FOLDER.resolve(name), 1)).hasMessageContaining(cause);
    }
}
