package myosintracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What release 1.0 wrote must keep opening, and its movie must keep giving the same tracks. */
class StoredReleaseTest {
    private static final Path STORED = Path.of("src/test/resources/release-1.0");

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void aStoredResultGivesItsFiguresAgain(String method) {
        Path folder = STORED.resolve(method);
        JsonObject summary = Json.read(folder.resolve(Summary.NAME));

        Result result = Jobs.analyse(folder, Jobs.settingsBeside(folder), 0, RunControl.DEFAULT);

        assertThat(result.settings().get("method")).isEqualTo(method);
        for (Headline headline : Headline.values()) {
            assertThat(result.estimate(headline).value())
                    .as(headline.key())
                    .isCloseTo(Json.numberIn(summary, headline.key()), withinPercentage(0.01));
        }
    }

    @Test
    void thePublishedMethodStaysUnchanged() {
        Path folder = STORED.resolve("paper");
        Result stored = Jobs.analyse(folder, Jobs.settingsBeside(folder), 0, RunControl.DEFAULT);

        Result now = Pipeline.track(Fixtures.smallMovie(1), stored.settings(), RunControl.DEFAULT);

        for (String column :
                List.of("track_id", "frame", "x_px", "y_px", "a_px", "b_px", "orientation_rad", "processive")) {
            assertThat(MyosinTracker.column(now, "spots", column))
                    .as(column)
                    .containsExactly(MyosinTracker.column(stored, "spots", column), within(1e-4));
        }
    }
}
