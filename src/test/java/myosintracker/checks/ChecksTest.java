package myosintracker.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.track.Track;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest {
    /** One track that steps 5.5 px in each of 40 frames, and then leaves. */
    private static Result runner(Settings settings) {
        Track track = Fixtures.along(IntStream.rangeClosed(0, 40)
                .mapToDouble(frame -> 20 + 5.5 * frame)
                .toArray());
        return Pipeline.analyse(List.of(track), Fixtures.info(300, 100, 400), settings, RunControl.withThreads(1));
    }

    private static Finding finding(Result result, String key) {
        return result.findings().stream()
                .filter(finding -> finding.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aCheckGivesWhatItMeasuredWhetherItPassesOrFails() {
        Finding failed = finding(runner(Settings.defaults()), "steps_near_limit");
        Finding passed = finding(runner(Settings.defaults().with("max_step", 7)), "steps_near_limit");

        assertThat(failed.measures())
                .containsExactly(
                        new Finding.Measure("share_near_limit", 1, Double.NaN, 0.1),
                        new Finding.Measure("steps", 40, Double.NaN, Double.NaN));
        assertThat(failed.warning()).hasValueSatisfying(warning -> {
            assertThat(warning.measured().names(Setting.MAX_STEP)).isTrue();
            assertThat(warning.remedy().in(Wording.LABELS)).isEqualTo("Raise it.");
            assertThat(warning.doubts()).contains(Headline.DIFFUSIVITY);
        });
        assertThat(passed.passed()).isTrue();
        assertThat(passed.measures()).contains(new Finding.Measure("share_near_limit", 0, Double.NaN, 0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void keysAreDistinctAndEachFailureIsOneWarning(String method) {
        Result result = Pipeline.track(
                Fixtures.movie(Fixtures.noise(64, 64, 1), Fixtures.noise(64, 64, 2)),
                Settings.defaults().with("method", method),
                RunControl.withThreads(1));

        assertThat(result.findings()).map(Finding::key).doesNotHaveDuplicates().contains("polarity", "short_tracks");
        assertThat(result.findings())
                .filteredOn(finding -> !finding.passed())
                .map(Finding::key)
                .containsExactly("few_detections");
        assertThat(result.warningValues()).map(Warning::key).containsExactly("few_detections");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void theManualListsEveryCheck(String method) throws IOException {
        Result result =
                Pipeline.track(Fixtures.smallMovie(1), Settings.defaults().with("method", method), RunControl.DEFAULT);

        assertThat(result.findings()).map(Finding::key).doesNotHaveDuplicates();
        assertThat(Files.readString(Path.of("docs/checks.md")))
                .contains(result.findings().stream()
                        .map(finding -> "`" + finding.key() + "`")
                        .toList());
    }

    @Test
    void aContradictedPixelSizeDoubtsTheLengthsAlone() {
        assertThat(runner(Settings.defaults().with("pixel_size", 0.1)).warningValues())
                .filteredOn(warning -> warning.key().equals("pixel_size_overridden"))
                .singleElement()
                .extracting(Warning::doubts)
                .isEqualTo(Set.of(
                        Headline.DIFFUSIVITY,
                        Headline.PROCESSIVE_SPEED,
                        Headline.RUN_LENGTH,
                        Headline.LANDING_RATE,
                        Headline.ACTIN_LENGTH));
    }

    @Test
    void theReportUsesTheFrontEndsNamesAndTheSummaryUsesFlags(@TempDir Path folder) throws IOException {
        Jobs.write(
                runner(Settings.defaults()), Output.to(folder).wordedIn(Wording.MACRO_KEYS), RunControl.withThreads(1));

        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("close to max_step=6")
                .doesNotContain("--max-step");
        assertThat(Files.readString(folder.resolve("summary.json"))).contains("close to --max-step 6");
    }
}
