package myosintracker.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.ScaleSource;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalesTest {
    private static final MovieInfo UNCALIBRATED = Fixtures.info(8, 8, 8).withCalibration(Calibration.UNKNOWN);

    private static Settings typed(double pixelSizeUm, double intervalS) {
        return Settings.defaults().with("pixel_size", pixelSizeUm).with("frame_interval", intervalS);
    }

    @Test
    void eachScaleKeepsItsSourceUnlessTheSettingsChangeIt() {
        MovieInfo movie = UNCALIBRATED.withCalibration(
                Calibration.of(0.034, 0.2).from(ScaleSource.OME_XML, ScaleSource.TIME_STAMPS));

        assertThat(Scales.sources(Scales.calibrated(movie, typed(0.034, 0.2)).calibration()))
                .isEqualTo("pixel size from the OME-XML, frame interval from the time stamps");
        assertThat(Scales.sources(Scales.calibrated(movie, typed(0.05, 0.1)).calibration()))
                .isEqualTo("pixel size and frame interval from the settings");
    }

    @ParameterizedTest
    @CsvSource({
        "34,0.2,in nm",
        "6.5,0.2,camera's own pixel",
        "0.000034,0.2,in mm",
        "0.034,200,in ms",
        "0.034,1e-8,shorter"
    })
    void aScaleThatNoMicroscopeHasIsNamedOnceAndUntilItIsMended(double pixelSizeUm, double intervalS, String hint) {
        Settings wrong = typed(pixelSizeUm, intervalS);
        MovieInfo tracked = Scales.calibrated(UNCALIBRATED, wrong);

        assertThat(Scales.calibrated(tracked, wrong).warnings())
                .singleElement()
                .asString()
                .contains(hint);
        assertThat(Scales.calibrated(tracked, typed(0.034, 0.2)).warnings())
                .extracting(Caveat::key)
                .allMatch(key -> key.endsWith("_overridden"));
    }
}
