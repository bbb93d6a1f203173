package myosintracker.io.images;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScifioIntervalTest {
    @ParameterizedTest
    @CsvSource({
        "Frame Interval = 0.2, 1, 0.2",
        "Frame Interval = 50.0;tunit = ms, 1, 0.05",
        "loop = false, 1, NaN",
        "Frame Interval = 0.2, 3, 3"
    })
    void theFilesIntervalReplacesOnlyThePlaceholder(String entries, double shownS, double expectedS) {
        ImagePlus image = IJ.createImage("movie", "8-bit black", 8, 8, 3);
        image.setProperty("Info", "--- Dataset Information ---\n" + entries.replace(';', '\n') + "\n");
        image.getCalibration().frameInterval = shownS;

        assertThat(Double.valueOf(
                        ImagePlusMovies.wrap(image, 0).info().calibration().frameIntervalS()))
                .isEqualTo(Double.valueOf(expectedS));
        image.getCalibration().frameInterval = 1;
        image.getCalibration().setTimeUnit("sec");
        assertThat(ImagePlusMovies.calibration(image).frameIntervalS()).isEqualTo(1);
    }
}
