package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myosintracker.checks.Finding;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.movie.Caveat;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.ComparisonText;
import myosintracker.results.Json;
import myosintracker.results.Summary;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A doubt reaches every output, and outlasts the movie. */
class DoubtsTest {
    private static final String DWELL = "mean_dwell_s";

    @TempDir
    static Path folder;

    private static Result result;

    /** The middle frame is blank, which only the pixels show, and the file has a warning of its own. */
    @BeforeAll
    static void trackAMovieWithABlankFrame() {
        Movie whole = Fixtures.smallMovie(1);
        Caveat uneven = new Caveat("uneven", Caveat.Affects.TIMES, "The frames are unevenly spaced.", "Film again.");
        Movie movie = Movie.of(whole.info().withWarnings(List.of(uneven)), () -> (index, into) -> {
            whole.reader().read(index, into);
            into.scale(index == whole.info().frames() / 2 ? 0 : 1);
        });
        result = Jobs.track(movie, Settings.defaults(), Output.to(folder.resolve("blank")), RunControl.DEFAULT);
    }

    @Test
    void onlyTheFiguresThatItBiasesAreDoubted() {
        assertThat(result.doubts(DWELL))
                .containsKey("constant_frames")
                .containsEntry("uneven", "The frames are unevenly spaced. Film again.");
        assertThat(result.doubts("processive_fraction")).doesNotContainKeys("averaged_frames", "uneven");
    }

    @Test
    void everyOutputMarksTheFigure() throws IOException {
        JsonObject summary = Json.read(folder.resolve("blank/summary.json"));
        assertThat(summary.getAsJsonObject("estimates").getAsJsonObject(DWELL).get("doubts"))
                .isEqualTo(Json.texts(List.copyOf(result.doubts(DWELL).keySet())));
        assertThat(summary.getAsJsonArray("checks")).hasSameSizeAs(result.findings());
        assertThat(Summary.text(result, Wording.FLAGS))
                .containsPattern("Mean dwell time .*doubted: uneven, constant_frames");
        assertThat(Files.readString(folder.resolve("blank/statistics.csv")))
                .containsPattern("\nmean_dwell_s,.*uneven constant_frames")
                .containsPattern("\nsample_mean_dwell_s,all,.*uneven constant_frames");
        assertThat(Files.readString(folder.resolve("blank/report.html")))
                .contains("Doubted: uneven, constant_frames", "<code>uneven</code></summary><p>Film again.")
                .contains(result.findings().stream().map(Finding::claim).toList());
    }

    @Test
    void anAnalysisOfTheSpotsKeepsWhatOnlyTheMovieShowed() {
        Path spots = folder.resolve("blank");
        for (String name : List.of("again", "twice")) {
            Result again = Jobs.analyse(spots, Jobs.settingsBeside(spots), 0, RunControl.DEFAULT);
            assertThat(again.doubts(DWELL)).isEqualTo(result.doubts(DWELL));
            assertThat(again.findings().stream().map(Finding::key))
                    .containsExactlyInAnyOrderElementsOf(
                            result.findings().stream().map(Finding::key).toList());
            spots = folder.resolve(name);
            Jobs.write(again, Output.to(spots).withoutReport(), RunControl.DEFAULT);
        }
    }

    @Test
    void aSummaryWithoutChecksKeepsItsWarningsAboutThePixels(@TempDir Path old) throws IOException {
        Files.copy(folder.resolve("blank/spots.csv"), old.resolve("spots.csv"));
        JsonObject summary = Json.read(folder.resolve("blank/summary.json"));
        summary.remove("checks");
        summary.add("warnings", Json.texts(List.of("Some frames are constant, or nearly.")));
        Json.write(summary, old.resolve(Summary.NAME));
        assertThat(Jobs.analyse(old, result.settings(), 0, RunControl.DEFAULT).doubts(DWELL))
                .containsKey("constant_frames");
    }

    @Test
    void aComparisonMarksTheMovieAndItsCondition() throws IOException {
        Jobs.track(
                Fixtures.smallMovie(2),
                Settings.defaults(),
                Output.to(folder.resolve("whole")).withoutReport(),
                RunControl.DEFAULT);
        Path out = folder.resolve("comparison");
        Comparison comparison = Comparing.run(
                List.of(folder.resolve("blank"), folder.resolve("whole")),
                null,
                "",
                Output.to(out),
                RunControl.DEFAULT);
        assertThat(comparison.doubts(comparison.conditions().get(1), Headline.MEAN_DWELL))
                .noneMatch(warning -> warning.key().equals("constant_frames"));
        assertThat(ComparisonText.of(comparison)).contains("doubted: uneven, constant_frames");
        for (String table : List.of("comparison.csv", "replicates.csv")) {
            assertThat(Files.readString(out.resolve(table)))
                    .contains("mean_dwell_doubts")
                    .containsPattern("\nblank,.*uneven constant_frames");
        }
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("In blank: The picture is blank", "Doubted: uneven");
    }
}
