package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.Json;
import myosintracker.statistics.Filament;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saved results that are opened again, with and without tracks excluded by hand. */
class ReopeningTest {
    private static final RunControl CONTROL = RunControl.withThreads(1);
    private static final int FRAMES = 30;
    private static final Movie MOVIE = inMemory(1);
    private static final Map<String, Result> TRACKED = new ConcurrentHashMap<>();

    @TempDir
    Path folder;

    private static Movie inMemory(long seed) {
        Movie simulated = Fixtures.smallMovie(seed);
        return Fixtures.movie(
                IntStream.range(0, FRAMES).mapToObj(simulated::frame).toArray(Frame[]::new));
    }

    private static Result tracked(String method) {
        return TRACKED.computeIfAbsent(
                method,
                key -> Pipeline.track(
                        MOVIE, Settings.defaults().with("method", key).with("subtract_drift", true), CONTROL));
    }

    private static Filament firstIncluded(Result result) {
        return result.statistics().included().get(0);
    }

    private static Result withoutOne(Result result) {
        return Pipeline.withExclusion(
                result, Set.of(firstIncluded(result).track().id()), true, CONTROL);
    }

    private Path written(Result result, String name) {
        Jobs.write(result, Output.to(folder.resolve(name)).withoutReport(), CONTROL);
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void aFolderOpensAsItWasSaved(String method) {
        Path saved = written(withoutOne(tracked(method)), "saved");
        Reopening reopening = new Reopening(saved.resolve("spots.csv"));

        Result opened = reopening.on(MOVIE, CONTROL);

        Path again = written(opened, "again");
        assertThat(reopening.changesIn(opened)).isEmpty();
        for (String file : List.of("tracks.csv", "statistics.csv", "settings.json")) {
            assertThat(again.resolve(file)).hasSameBinaryContentAs(saved.resolve(file));
        }
        JsonObject before = Json.read(saved.resolve("summary.json"));
        JsonObject after = Json.read(again.resolve("summary.json"));
        for (String key : List.of(
                "counts",
                "warnings",
                "estimates",
                "detection",
                "psf_sigma_px",
                "movie_fingerprint",
                "excluded_by_hand")) {
            assertThat(after.get(key)).as(key).isEqualTo(before.get(key));
        }
        assertThat(opened.findings()).hasSameSizeAs(tracked(method).findings());
    }

    @Test
    void anotherMovieIsRefused() {
        Reopening reopening = new Reopening(written(tracked("paper"), "saved"));

        assertThatThrownBy(() -> reopening.on(inMemory(2), CONTROL))
                .hasMessageContainingAll("is not the movie of", "pixels differ");
        assertThatThrownBy(() -> reopening.on(MOVIE.excerpt(1, FRAMES - 1), CONTROL))
                .hasMessageContaining("29 frames of 200 x 150 px, and that one had 30");
        assertThatThrownBy(() -> new Reopening(folder)).hasMessageContaining("is no result folder");
    }

    @Test
    void withoutAFingerprintTheSpotsMustLieOnTheFilaments() throws IOException {
        Path saved = written(tracked("paper"), "saved");
        Path summary = saved.resolve("summary.json");
        Files.writeString(
                summary,
                Files.readString(summary)
                        .replaceAll("(movie_fingerprint|frames_checksum)\": \"[^\"]*\"", "$1\": null"));
        Reopening reopening =
                new Reopening(written(Jobs.analyse(saved, Jobs.settingsBeside(saved), 0, CONTROL), "analysed"));

        assertThat(reopening.on(MOVIE, CONTROL).analysis().spots())
                .isEqualTo(tracked("paper").analysis().spots());
        assertThatThrownBy(() -> reopening.on(inMemory(2), CONTROL))
                .hasMessageContaining("do not lie on its filaments");
    }

    @Test
    void figuresThatAnEditHasChangedAreNamed() throws IOException {
        Path saved = written(tracked("paper"), "saved");
        String row = firstIncluded(tracked("paper")).track().id() + ",";
        List<String> lines = Files.readAllLines(saved.resolve("spots.csv"));
        Files.write(
                saved.resolve("spots.csv"),
                lines.stream().filter(line -> !line.startsWith(row)).toList());
        Reopening reopening = new Reopening(saved);

        assertThat(reopening.changesIn(reopening.on(MOVIE, CONTROL)))
                .anyMatch(change -> change.startsWith("mean_dwell_s was "));
    }

    @Test
    void anExcludedTrackLeavesTheMeanAndIsSaidEverywhere() {
        Result all = tracked("paper");
        int count = all.statistics().included().size();
        int id = firstIncluded(all).track().id();

        Result fewer = withoutOne(all);
        Jobs.write(fewer, Output.to(folder), CONTROL);

        assertThat(fewer.estimate("mean_dwell_s").value())
                .isCloseTo(
                        (count * all.estimate("mean_dwell_s").value()
                                        - firstIncluded(all).dwellS())
                                / (count - 1),
                        within(1e-12));
        assertThat(folder.resolve("tracks.csv")).content().contains("\n" + id + ",0,excluded_by_hand,");
        JsonObject summary = Json.read(folder.resolve("summary.json"));
        assertThat(summary.get("excluded_by_hand")).hasToString("[" + id + "]");
        assertThat(Json.numberIn(summary.getAsJsonObject("counts"), "tracks_excluded_by_hand"))
                .isEqualTo(1);
        assertThat(folder.resolve("report.html"))
                .content(java.nio.charset.StandardCharsets.UTF_8)
                .contains("Tracks excluded by hand: " + id + ".", "One track was excluded by hand", "1 by hand");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void takingATrackBackRestoresEveryNumber(String method) {
        Result all = tracked(method);

        Result back = Pipeline.withExclusion(
                withoutOne(all), Set.of(firstIncluded(all).track().id()), false, CONTROL);

        Path before = written(all, "before");
        Path after = written(back, "after");
        for (String file : List.of("spots.csv", "statistics.csv", "summary.json")) {
            assertThat(after.resolve(file)).hasSameBinaryContentAs(before.resolve(file));
        }
    }

    @Test
    void analyseAndCompareKeepAnExclusion() throws IOException {
        Result fewer = withoutOne(tracked("paper"));
        Path saved = written(fewer, "results/fewer");
        written(tracked("paper"), "results/all");
        Path alone = Files.copy(saved.resolve("spots.csv"), folder.resolve("spots.csv"));

        Result analysed = Jobs.analyse(alone, fewer.settings(), FRAMES, CONTROL);
        Comparing.run(
                List.of(folder.resolve("results")),
                null,
                "",
                Output.to(folder.resolve("compared")).withoutReport(),
                CONTROL);

        assertThat(analysed.analysis().excludedByHand())
                .isEqualTo(fewer.analysis().excludedByHand());
        assertThat(Files.readAllLines(folder.resolve("compared/replicates.csv")))
                .filteredOn(line -> line.contains("fewer"))
                .singleElement()
                .asString()
                .contains(","
                        + myosintracker.common.Numbers.rounded(
                                fewer.estimate("mean_dwell_s").value(), 7) + ",");
    }
}
