package myosintracker.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import myosintracker.MyosinTracker;
import myosintracker.benchmark.AccuracyTable;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.settings.Setting;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.testing.Score;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    static Stream<Movie> oddMovies() {
        Frame blob = Fixtures.withBlob(Fixtures.noise(40, 30, 1), 20, 15, 0, 30);
        Frame clipped = Fixtures.withBlob(Fixtures.noise(100, 100, 1), 50, 50, 0, 30);
        return Stream.of(
                Fixtures.movie(blob),
                Fixtures.movie(blob, blob, blob),
                Fixtures.movie(new Frame(1, 1)),
                Fixtures.movie(Fixtures.noise(1, 200, 1), Fixtures.noise(1, 200, 2)),
                Fixtures.movie(Fixtures.noise(200, 2, 1)),
                Fixtures.movie(Fixtures.frame(70, 70, (x, y) -> 5), new Frame(70, 70)),
                Fixtures.movie(Fixtures.frame(70, 70, (x, y) -> Double.NaN)),
                Fixtures.movie(Fixtures.withBlob(new Frame(100, 100), 50, 50, 1, 1)),
                Fixtures.movie(Fixtures.frame(100, 100, (x, y) -> Math.max(0, clipped.row(y)[x] - 2))),
                Fixtures.movie(Fixtures.frame(100, 100, (x, y) -> x == y ? 3e38 : clipped.row(y)[x])),
                Fixtures.movie(blob, Fixtures.frame(40, 30, (x, y) -> Double.NaN), blob));
    }

    private static List<String> warnings(Movie movie, Settings settings) {
        return Pipeline.track(movie, settings, RunControl.DEFAULT).warnings();
    }

    @ParameterizedTest
    @MethodSource("oddMovies")
    void anOddMovieGivesAWholeResultWithoutNumbers(Movie movie, @TempDir Path folder) {
        for (String method : List.of("paper", "refined")) {
            Result result = Jobs.track(
                    movie,
                    Settings.defaults().with("method", method),
                    Output.to(folder.resolve(method)),
                    RunControl.DEFAULT);

            assertThat(folder.resolve(method).resolve("report.html"))
                    .content(StandardCharsets.UTF_8)
                    .contains("needs 3 tracks");
            assertThat(result.estimate(Headline.MEAN_DWELL).value()).isNaN();
            assertThat(result.warnings()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void anImageSmallerThanATileIsSearched(String method) {
        Movie movie = Fixtures.movie(Fixtures.withBlob(Fixtures.noise(40, 30, 1), 20, 15, 0, 30));

        assertThat(MyosinTracker.column(
                        Pipeline.track(movie, Settings.defaults().with("method", method), RunControl.DEFAULT),
                        "spots",
                        "x_px"))
                .containsExactly(new double[] {20}, within(0.3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void darkFilamentsOfAnyScaleGiveTheSameTracks(String method) {
        Movie bright = Fixtures.smallMovie(1);
        Movie dark = Movie.of(bright.info(), () -> (index, into) -> {
            bright.reader().read(index, into);
            into.scale(-0x1p-20f);
        });
        Settings settings = Settings.defaults().with("method", method);

        assertThat(MyosinTracker.column(
                        Pipeline.track(dark, settings.with("dark", true), RunControl.DEFAULT),
                        "spots",
                        "orientation_rad"))
                .isEqualTo(MyosinTracker.column(
                        Pipeline.track(bright, settings, RunControl.DEFAULT), "spots", "orientation_rad"));
        assertThat(warnings(dark, settings.with("dark", false))).anyMatch(warning -> warning.contains("Try --dark"));
    }

    @ParameterizedTest
    @CsvSource({"threshold,50", "min_pixels,5000", "min_area,9000", "max_step,0.05", "average_area,150"})
    void theSettingThatRemovedNearlyAllIsNamed(String key, String value) {
        Setting setting = Setting.named(key);

        assertThat(warnings(Fixtures.smallMovie(1), Settings.defaults().with(setting, value)))
                .anyMatch(warning -> warning.contains(Wording.FLAGS.name(setting) + " " + value));
    }

    @Test
    void aClippedBackgroundIsWarnedOf() {
        Frame noise = Fixtures.noise(100, 100, 1);

        assertThat(warnings(
                        Fixtures.movie(Fixtures.frame(100, 100, (x, y) -> Math.max(0, noise.row(y)[x]))),
                        Settings.defaults()))
                .anyMatch(warning -> warning.contains("clipped"));
    }

    @Test
    void aScaleThatContradictsTheFileIsUsedAndWarnedOf() {
        Result result =
                Pipeline.track(Fixtures.smallMovie(1), Settings.defaults().with("pixel_size", 0.1), RunControl.DEFAULT);

        assertThat(result.settings().get("pixel_size")).isEqualTo("0.1");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("not the file's, 0.034"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"typical", "crowded", "dim", "ringed", "blurred", "bent", "aggregates"})
    void theRefinedMethodFindsAndLinksBetter(String scene) {
        Simulation simulation = new Simulation(AccuracyTable.scenes().get(scene).sized(256, 256, 200), 1);

        Score paper = Score.of("paper", simulation);
        Score refined = Score.of("refined", simulation);

        assertThat(refined.detectionF1())
                .isGreaterThan(Math.max(scene.equals("bent") ? 0.982 : 0.94, paper.detectionF1()));
        assertThat(refined.linkJaccard()).isGreaterThan(Math.max(0.85, paper.linkJaccard()));
        assertThat(refined.processiveF1()).isGreaterThan(Math.max(0.8, paper.processiveF1()));
        assertThat(refined.positionRmsePx()).isLessThan(paper.positionRmsePx());
        assertThat(Math.abs(refined.diffusivityError())).isLessThan(0.2);
    }
}
