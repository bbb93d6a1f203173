package myosintracker.io.images;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.plugin.FolderOpener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import myosintracker.io.MovieFiles;
import myosintracker.io.tiff.Acquisitions;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.ScaleSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as ImageJ itself opens them. */
class ImageHistoryTest {
    @TempDir
    Path folder;

    private static MovieInfo opened(Path file) {
        return ImagePlusMovies.wrap(IJ.openImage(file.toString()), 0).info();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "virtual"})
    void anImportedSequenceHasItsTrueIntervalAndNamesItsGap(String options) throws IOException {
        Acquisitions.separateImages(
                folder,
                true,
                IntStream.range(0, 13)
                        .filter(time -> time != 5)
                        .mapToDouble(time -> 200 * time)
                        .toArray());
        ImagePlus image = FolderOpener.open(folder.toString(), options);

        MovieInfo info = ImagePlusMovies.wrap(image, 0).info();

        assertThat(info.frames()).isEqualTo(12);
        assertThat(info.calibration().frameIntervalS()).isEqualTo(0.2);
        assertThat(ImagePlusMovies.scales(image)).isEqualTo(info.calibration());
        assertThat(info.warnings().toString()).contains("gap before frame 5");
    }

    @Test
    void theLabelsServeACopyAndItsFile() throws IOException {
        Acquisitions.separateImages(folder, true, 0, 200, 400);
        ImagePlus copy = FolderOpener.open(folder.toString()).duplicate();

        assertThat(ImagePlusMovies.scales(copy).frameIntervalS()).isEqualTo(0.2);
        IJ.saveAsTiff(copy, folder.resolve("stack.tif").toString());
        assertThat(MovieFiles.open(folder.resolve("stack.tif"), 0).info().calibration())
                .isEqualTo(Calibration.of(0.034, 0.2).from(ScaleSource.IMAGEJ, ScaleSource.TIME_STAMPS));
    }

    @Test
    void labelsOfSeveralChannelsAreNamed() {
        ImagePlus image = IJ.createImage("a", 1, 1, 4, 8);
        IntStream.range(0, 4)
                .forEach(i -> image.getStack().setSliceLabel("img\n{\"ChannelIndex\": " + i % 2 + "}", i + 1));

        assertThat(ImagePlusMovies.wrap(image, 0).info().warnings())
                .extracting(Caveat::key)
                .contains("mixed_planes");
    }

    @Test
    void aPlaceholderStaysUnknown() throws IOException {
        Path file = Acquisitions.stack(0, 3, 0, "").write(folder.resolve("a.tif"));

        assertThat(opened(file).calibration())
                .isEqualTo(Calibration.of(Double.NaN, 0.2).from(ScaleSource.TIME_STAMPS));
    }

    @Test
    void onePartOfARecordingSaysSo() throws IOException {
        Path first = Acquisitions.omeSet(folder, "a.tif", "b.tif").get(0);

        assertThat(opened(first).warnings().toString()).contains("3 of the 6 frames");
    }
}
