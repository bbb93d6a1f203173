package myosintracker.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Properties;
import myosintracker.results.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@link DayUser} does in a {@link RealImageJ}. */
class DayIT {
    @TempDir
    static Path folder;

    private static final Properties SEEN = new Properties();

    @BeforeAll
    static void useImageJ() throws Exception {
        SEEN.putAll(RealImageJ.seenBy(DayUser.class, folder));
    }

    @Test
    void aBatchEndsInATableThatComparesAndOpensItsMovies() {
        assertThat(Double.parseDouble(SEEN.getProperty("batch dwell").split(" ")[0]))
                .isCloseTo(
                        Json.numberIn(Json.read(folder.resolve("day/myosin-results/a/summary.json")), "mean_dwell_s"),
                        within(0.06));
        assertThat(SEEN.getProperty("batch failure")).startsWith("Failed: ").contains("c.tif");
        assertThat(folder.resolve("day/myosin-results/comparison/comparison.csv"))
                .content()
                .contains("control, ", "ATP,1,");
        assertThat(SEEN.getProperty("typed condition")).isEqualTo("control, \"old\"");
        assertThat(SEEN.getProperty("opened from the table")).isEqualTo("b.tif");
    }

    @Test
    void aDialogTellsOfTheCalibrationAndIsNotRunOrRecordedByMistake() {
        assertThat(SEEN.getProperty("after calibrating"))
                .contains("After Calibrate Thresholds on b.tif: Smallest area");
        assertThat(SEEN.getProperty("open after enter")).isEqualTo("true");
        assertThat(SEEN.getProperty("recorded after cancelling")).doesNotContain("Validate");
    }
}
