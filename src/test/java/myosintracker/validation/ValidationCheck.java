package myosintracker.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.MyosinTracker;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.results.Json;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.workflow.Output;
import myosintracker.workflow.Validating;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole validations of small movies. Each tracks its movie several times, which is too slow for a unit test. */
class ValidationCheck {
    private static final Settings REFINED = Settings.defaults().with("method", "refined");
    private static final Simulation SIMULATION =
            new Simulation(Scene.typical().sized(160, 130, 50).with(Scene.Knob.PER_MEGAPIXEL, 500), 1);

    private static String json(Movie movie, Settings settings, int threads, Path folder) throws IOException {
        Validating.run(movie, settings, Output.to(folder).withoutReport(), RunControl.withThreads(threads));
        return Files.readString(folder.resolve("validation.json"));
    }

    @Test
    void aScriptGetsTheFilesAndTheMovieStaysAsItWas(@TempDir Path folder) throws IOException {
        Path movie = Fixtures.smallMovieFile(folder.resolve("a<b>.tif"), 1);
        byte[] before = Files.readAllBytes(movie);
        Path out = folder.resolve("out");

        Validation validation = new MyosinTracker(Settings.defaults()).validate(movie, Output.to(out));

        assertThat(movie).hasBinaryContent(before);
        assertThat(validation.score("recall").value()).isBetween(0.75, 0.95);
        assertThat(validation.bias("mean_dwell_s").high()).isNegative();
        assertThat(validation.bias("still_fraction").isDefined()).isFalse();
        assertThatThrownBy(() -> validation.score("precision")).hasMessageContaining("link_jaccard");
        JsonObject json = Json.read(out.resolve("validation.json"));
        JsonObject dwell = json.getAsJsonObject("bias").getAsJsonObject("mean_dwell_s");
        assertThat(Json.numberIn(dwell, "value"))
                .isBetween(Json.numberIn(dwell, "low"), Json.numberIn(dwell, "high"))
                .isCloseTo(Json.numberIn(dwell, "measured") / Json.numberIn(dwell, "planted") - 1, within(1e-6));
        assertThat(Files.readString(Path.of("docs/validation.md")))
                .contains(json.keySet().stream().map(key -> "`" + key + "`").toList());
        assertThat(Files.readString(out.resolve("report.html"))).contains("a&lt;b&gt;.tif", "Side by side");
    }

    @Test
    void neitherThreadsNorTheSignNorOtherFramesChangeIt(@TempDir Path folder) throws IOException {
        Movie movie = SIMULATION.movie("a.tif");

        String plain = json(movie.excerpt(10, 40), REFINED, 1, folder.resolve("plain"));
        String other =
                json(movie.negated(), REFINED.with("dark", true).with("first_frame", 10), 3, folder.resolve("other"));

        assertThat(other).isEqualTo(plain);
    }

    @Test
    void onlyUnmaskedPixelsOfTheRoiAndFramesWithAPictureCount() {
        Movie whole = SIMULATION.movie("a.tif");
        Movie masked = Movie.of(whole.info().withMissingFrames(List.of(20, 21)), () -> {
            Movie.FrameReader reader = whole.reader();
            return (index, into) -> {
                reader.read(index, into);
                IntStream.range(0, index == 20 || index == 21 ? into.height() : 30)
                        .forEach(y -> Arrays.fill(into.row(y), Float.NaN));
            };
        });

        Validation validation = Validator.validate(masked, REFINED.with("roi", "40,0,120,130"), RunControl.DEFAULT);

        assertThat(validation.score("recall").value()).isGreaterThan(0.96);
        assertThat(validation.score("link_jaccard").value()).isGreaterThan(0.92);
    }

    @Test
    void averagedFramesKeepTheirOwnIntervalAndAreSaidNotToBeCovered() {
        Movie fast =
                new Simulation(SIMULATION.scene().sized(160, 130, 100).with(Scene.Knob.FRAME_S, 0.1), 1).movie("a.tif");

        Validation validation = Validator.validate(fast, REFINED.with("average_frames", 2), RunControl.DEFAULT);

        assertThat(validation.findings().biases())
                .filteredOn(bias -> bias.headline() == Headline.PROCESSIVE_SPEED)
                .singleElement()
                .satisfies(speed -> assertThat(speed.planted()).isCloseTo(0.2, withinPercentage(30)));
        assertThat(validation.warnings()).anyMatch(warning -> warning.contains("--average-frames"));
        assertThat(validation.methods()).contains("correction of the raw frames");
    }

    @Test
    void anEmptyMovieIsRefusedAndNothingIsWritten(@TempDir Path folder) {
        Movie empty =
                new Simulation(Scene.typical().sized(100, 100, 10).with(Scene.Knob.PER_MEGAPIXEL, 0), 1).movie("a.tif");

        assertThatThrownBy(() -> json(empty, Settings.defaults(), 1, folder.resolve("out")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("too little to learn from in a.tif", "--dark");
        assertThat(folder).isEmptyDirectory();
    }
}
