package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.movie.Calibration;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.StoredSummary;
import myosintracker.track.Exclusion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two rods that creep from frame 2 to frame 26 of 30, and so dwell for 5 s. */
class BadFramesTest {
    private static final int FRAMES = 30;
    private static final Settings PAPER = Settings.defaults();
    private static final Settings MASKING = PAPER.with("mask_bad_frames", true);
    private static final Settings REFINED = PAPER.with("method", "refined");
    private static final RunControl CONTROL = RunControl.withThreads(1);

    @TempDir
    Path folder;

    private static Movie rods(int seed, int topPx) {
        return Movie.of(
                new MovieInfo("rods", 80, 64, FRAMES, Calibration.of(0.034, 0.2), List.of()), () -> (index, into) -> {
                    Random noise = new Random(1000L * seed + index);
                    for (int y = 0; y < 64; y++) {
                        for (int x = 0; x < 80; x++) {
                            double light =
                                    rod(x - 20 - 0.25 * index, y - topPx) + rod(y - 20 - 0.25 * index, x - 40 - topPx);
                            into.row(y)[x] = (float)
                                    (1000 + (index >= 2 && index <= 26 ? 150 * light : 0) + 10 * noise.nextGaussian());
                        }
                    }
                });
    }

    private static double rod(double along, double across) {
        return Math.exp(-along * along / 26 - across * across / 10);
    }

    private static Movie changed(Movie movie, Movie.FrameReader change) {
        return Movie.of(movie.info(), () -> (index, into) -> {
            movie.reader().read(index, into);
            change.read(index, into);
        });
    }

    private static Movie spoilt(String how, int first, int last) {
        return changed(rods(1, 20), (index, frame) -> {
            if (index >= first && index <= last) {
                switch (how) {
                    case "zero" -> frame.fill(0);
                    case "nan" -> frame.fill(Float.NaN);
                    case "full" -> frame.fill(65535);
                    case "dark" -> frame.scale(0.1f);
                    case "flash" -> frame.scale(5);
                    case "repeat" -> rods(1, 20).reader().read(index - 1, frame);
                    case "stale" -> rods(1, 20).reader().read(index - 8, frame);
                    default -> {
                        for (int y = 10; y < frame.height(); y++) {
                            Arrays.fill(frame.row(y), 0);
                        }
                    }
                }
            }
        });
    }

    private static Result track(Movie movie, Settings settings) {
        return Pipeline.track(movie, settings, CONTROL);
    }

    private static String warning(Result result, String key) {
        return result.warningValues().stream()
                .filter(own -> own.key().equals(key))
                .map(own -> own.in(Wording.FLAGS))
                .findAny()
                .orElse("");
    }

    private static List<Integer> dwellFrames(Result result) {
        return result.statistics().included().stream()
                .map(filament -> filament.track().dwellFrames())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "zero, constant_frames", "torn, constant_frames", "dark, constant_frames", "nan, masked_pixels",
        "full, saturated_frames", "flash, saturated_frames", "repeat, repeated_frames", "stale, repeated_frames"
    })
    void oneBadFrameIsNamedAndDoubtedAndCanBeMasked(String how, String key) {
        Result plain = track(spoilt(how, 13, 13), PAPER);
        assertThat(warning(plain, key)).contains("frame 13 ", "--mask-bad-frames");
        assertThat(plain.doubts("mean_dwell_s")).containsKey(key);
        assertThat(plain.analysis().movie().missingFrames()).isEmpty();

        Result masked = track(spoilt(how, 13, 13), MASKING);
        assertThat(warning(masked, key)).contains("frame 13 ", "masked");
        assertThat(masked.analysis().spots()).isEqualTo(2 * 24);
        assertThat(dwellFrames(masked)).containsExactly(25, 25);
    }

    @Test
    void thePublishedRulesCutTheTracksAndTheRefinedOnesCrossFiveFrames() {
        assertThat(dwellFrames(track(spoilt("zero", 13, 13), PAPER))).containsExactly(11, 11, 13, 13);
        assertThat(dwellFrames(track(spoilt("zero", 10, 14), REFINED))).containsExactly(25, 25);
    }

    @Test
    void framesAreNamedAsTheMovieCountsThem() {
        assertThat(warning(track(spoilt("nan", 13, 14), PAPER.with("first_frame", 5)), "masked_pixels"))
                .contains("frames 13 to 14 ");
    }

    @Test
    void aMovieThatEndsInNanEndsBeforeThemAlsoWhenItsTableIsAnalysed() {
        Jobs.track(spoilt("nan", 20, 29), MASKING, Output.to(folder).withoutReport(), CONTROL);

        Result again = Jobs.analyse(folder, Jobs.settingsBeside(folder), 0, CONTROL);
        assertThat(again.analysis().tracksWith(Exclusion.REACHES_LAST_FRAME)).isEqualTo(2);
        assertThat(warning(again, "masked_pixels")).contains("frames 20 to 29");
        assertThat(StoredSummary.in(folder).fingerprintIsTelling()).isFalse();
    }

    @Test
    void droppedFramesAreCrossedByThePublishedMethodAndAreNoFault() {
        Movie holed = spoilt("nan", 13, 14);
        Result result = track(Movie.of(holed.info().withMissingFrames(List.of(13, 14)), holed::reader), PAPER);
        assertThat(dwellFrames(result)).containsExactly(25, 25);
        assertThat(warning(result, "masked_pixels")).isEmpty();
    }

    @Test
    void bleachingAndFlickerSpoilNoFrame() {
        Movie fading = changed(
                rods(1, 20), (index, frame) -> frame.scale((float) (Math.pow(0.9, index) * (1 + 0.2 * (index % 2)))));
        assertThat(track(fading, MASKING).analysis().movie().missingFrames()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(floats = {65535, 0})
    void aHotOrDeadPixelIsNamedEvenIfItComesLateAndCanBeMended(float value) {
        Movie hot = changed(rods(1, 20), (index, frame) -> frame.row(20)[25] = index > 20 ? value : frame.row(20)[25]);
        Result plain = track(hot, PAPER);
        assertThat(warning(plain, "hot_pixels")).contains("(25, 20)");
        assertThat(plain.doubts("diffusivity_um2_s")).containsKey("hot_pixels");

        Result mended = track(hot, MASKING);
        assertThat(dwellFrames(mended)).containsExactly(25, 25);
        assertThat(mended.doubts("diffusivity_um2_s")).doesNotContainKey("hot_pixels");
    }

    private String batchOutcome(Movie movie) {
        List<String> outcomes = new ArrayList<>();
        Batch.run(
                List.of(Path.of("a.tif")),
                path -> movie,
                PAPER,
                Output.to(folder).withoutReport(),
                CONTROL,
                outcome -> outcomes.add(
                        outcome.failure() != null
                                ? outcome.reason().in(Wording.FLAGS)
                                : outcome.result() == null ? "skipped" : "tracked"));
        return outcomes.get(0);
    }

    @Test
    void aBatchSkipsOnlyTheSameMovie() throws IOException {
        Movie movie = spoilt("nan", 28, 29);
        assertThat(batchOutcome(movie)).isEqualTo("tracked");
        assertThat(batchOutcome(movie)).isEqualTo("skipped");
        assertThat(batchOutcome(changed(movie, (index, frame) -> frame.row(1)[7] += index == 11 ? 1 : 0)))
                .contains("another movie");

        Path summary = folder.resolve("a/summary.json");
        Files.writeString(
                summary, Files.readString(summary).replace("frames_checksum", "unknown_to_the_first_release"));
        assertThat(batchOutcome(movie)).isEqualTo("skipped");
        assertThat(batchOutcome(changed(rods(2, 32), (index, frame) -> frame.scale(index < 28 ? 1 : Float.NaN))))
                .contains("another movie");
    }
}
