package myosintracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.results.Json;
import myosintracker.results.Summary;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Reopening;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the releases wrote must keep opening, and their movie must keep giving the same tracks. */
class StoredReleaseTest {
    private static final Path STORED = Path.of("src/test/resources/release-1.0");

    private static Result reopened(String method) {
        Path folder = STORED.resolve(method);
        Result result = Jobs.analyse(folder, Jobs.settingsBeside(folder), 0, RunControl.DEFAULT);
        assertThat(result.settings().get("method")).isEqualTo(method);
        return result;
    }

    private static JsonObject summary(String method) {
        return Json.read(STORED.resolve(method).resolve(Summary.NAME));
    }

    @Test
    void aStoredPublishedResultGivesItsFiguresAgain() {
        Result result = reopened("paper");

        assertThat(summary("paper").getAsJsonObject("estimates").keySet())
                .hasSize(7)
                .allSatisfy(key -> assertThat(result.estimate(key).value())
                        .as(key)
                        .isCloseTo(Json.numberIn(summary("paper"), key), withinPercentage(0.01)));
    }

    /** The refined model of motion is not frozen, so its figures may move, but on this clean movie not far. */
    @Test
    void aStoredRefinedResultOpensWholeAndGivesFiguresWithinItsIntervals() {
        Result result = reopened("refined");
        JsonObject summary = summary("refined");

        assertThat((double) result.analysis().spots())
                .isEqualTo(Json.numberIn(summary.getAsJsonObject("counts"), "spots"));
        assertThat(result.estimate(Headline.MEAN_DWELL).value())
                .isCloseTo(Json.numberIn(summary, "mean_dwell_s"), withinPercentage(0.01));
        assertThat(summary.getAsJsonObject("estimates").entrySet()).hasSize(7).allSatisfy(stored -> {
            JsonObject estimate = stored.getValue().getAsJsonObject();
            assertThat(result.estimate(stored.getKey()).value())
                    .as(stored.getKey())
                    .isBetween(Json.numberIn(estimate, "low"), Json.numberIn(estimate, "high"));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void aResultOfTheSecondReleaseOpensWholeBesideItsMovie(String method) throws IOException {
        Path folder = Path.of("src/test/resources/release-1.1", method);
        JsonObject summary = Json.read(folder.resolve(Summary.NAME));

        Result result = new Reopening(folder).on(Fixtures.smallMovie(1).excerpt(0, 50), RunControl.DEFAULT);

        Json.read(folder.resolve("settings.json"))
                .entrySet()
                .forEach(stored -> assertThat(result.settings().get(stored.getKey()))
                        .as(stored.getKey())
                        .isEqualTo(stored.getValue().getAsString()));
        assertThat(result.analysis().spots())
                .isEqualTo(Files.readAllLines(folder.resolve("spots.csv")).size() - 1);
        assertThat((double) result.analysis().filaments().size())
                .isEqualTo(Json.numberIn(summary.getAsJsonObject("counts"), "tracks"));
        assertThat(summary.getAsJsonObject("estimates").entrySet())
                .hasSizeGreaterThan(7)
                .allSatisfy(stored -> {
                    JsonObject estimate = stored.getValue().getAsJsonObject();
                    double value = Json.numberIn(estimate, "value");
                    double now = result.estimate(stored.getKey()).value();
                    if (method.equals("paper") || Double.isNaN(value)) {
                        assertThat(now)
                                .as(stored.getKey())
                                .isCloseTo(value, within(Double.isNaN(value) ? 0 : 1e-4 * Math.abs(value)));
                    } else {
                        assertThat(now)
                                .as(stored.getKey())
                                .isBetween(Json.numberIn(estimate, "low"), Json.numberIn(estimate, "high"));
                    }
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"release-1.0", "release-1.1"})
    void thePublishedMethodStaysUnchanged(String release) {
        Path folder = STORED.resolveSibling(release).resolve("paper");
        Result stored = Jobs.analyse(folder, Jobs.settingsBeside(folder), 0, RunControl.DEFAULT);

        Result now = Pipeline.track(
                Fixtures.smallMovie(1).excerpt(0, stored.analysis().movie().frames()),
                stored.settings(),
                RunControl.DEFAULT);

        for (String column :
                List.of("track_id", "frame", "x_px", "y_px", "a_px", "b_px", "orientation_rad", "processive")) {
            assertThat(MyosinTracker.column(now, "spots", column))
                    .as(column)
                    .containsExactly(MyosinTracker.column(stored, "spots", column), within(1e-4));
        }
    }
}
