package myosintracker.published.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.checks.Finding;
import myosintracker.checks.Verdicts;
import myosintracker.checks.Warning;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.movie.Frame;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HiddenObjectsTest {
    private static final List<Setting> THRESHOLDS =
            List.of(Setting.DARK, Setting.THRESHOLD, Setting.MIN_PIXELS, Setting.MIN_AREA);

    /** Of nine round objects, in noise with a deviation of 1. */
    private static Finding finding(double peak, double widthPx, Settings settings) {
        SplittableRandom random = new SplittableRandom(1);
        Frame[] frames = new Frame[6];
        Arrays.setAll(
                frames,
                index -> Fixtures.frame(
                        192,
                        192,
                        (x, y) -> random.nextGaussian()
                                + peak * Math.exp(-Math.pow(Math.hypot(x % 64 - 32, y % 64 - 32) / widthPx, 2) / 2)));
        return Verdicts.finding(
                Pipeline.track(Fixtures.movie(frames), settings, RunControl.withThreads(1))
                        .findings(),
                "hidden_objects");
    }

    @ParameterizedTest
    @CsvSource({
        "20, 2, 1000, MIN_AREA, Their median area is",
        "10, 1.3, 0, MIN_PIXELS, They show from 20 pixels on",
        "1.1, 5, 0, THRESHOLD, They show at 0.75 σ",
        "-20, 2, 0, DARK, They are dark"
    })
    void theOneThresholdThatHidesThemIsNamed(
            double peak, double widthPx, double minAreaPx2, Setting cause, String seen) {
        Warning warning = finding(peak, widthPx, Verdicts.PAPER.with(Setting.MIN_AREA, minAreaPx2))
                .warning()
                .orElseThrow();

        assertThat(THRESHOLDS).filteredOn(warning.measured()::names).containsExactly(cause);
        assertThat(warning.in(Wording.FLAGS)).contains(seen, "--method refined");
    }

    @Test
    void smallDarkObjectsNameEveryThresholdInTheirWay() {
        Warning warning = finding(-10, 1.3, Verdicts.PAPER.with(Setting.MIN_AREA, 1000))
                .warning()
                .orElseThrow();

        assertThat(THRESHOLDS)
                .filteredOn(warning.measured()::names)
                .containsExactly(Setting.DARK, Setting.MIN_PIXELS, Setting.MIN_AREA);
        assertThat(warning.in(Wording.FLAGS))
                .startsWith("About 9 objects in a frame stand out of the noise, but 0 were kept.");
    }

    @Test
    void noiseBlamesNoThreshold() {
        assertThat(finding(0, 1, Verdicts.PAPER).warning()).isEmpty();
    }
}
