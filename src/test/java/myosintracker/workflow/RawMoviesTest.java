package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import ij.io.RoiDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import myosintracker.MyosinTracker;
import myosintracker.checks.Warning;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Calibration;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.ScaleSource;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.results.SettingsFile;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.testing.RawMovies;
import myosintracker.track.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RawMoviesTest {
    private static final RunControl ONE = RunControl.withThreads(1);
    private static final Settings NONE = Settings.defaults();
    private static final Settings SLIDING = NONE.with("sliding_median", 61).with("normalise_power", true);
    private static final List<String> RAW_KEYS =
            List.of("raw_movie", "laser_flicker", "background_drift", "hidden_filaments", "long_stays");

    /** Four rods, each seen in frames 30 to 41 alone: 48 spots in 4 tracks. */
    private static final Movie CONTRAST = rods(30, 42, 80);

    private static final Movie FLICKERING = RawMovies.held(RawMovies.of(CONTRAST, 0.01, 0));

    private static Movie rods(int from, int to, int count) {
        Frame rods = new Frame(80, 64);
        for (int rod = 0; rod < 4; rod++) {
            rods = Fixtures.withBlob(rods, 20 + 40 * (rod % 2), 16 + 32 * (rod / 2), rod, 0.003);
        }
        Frame[] frames = new Frame[count];
        for (int index = 0; index < count; index++) {
            frames[index] = Fixtures.noise(80, 64, index);
            frames[index].scale(2e-4f);
            frames[index].add(rods, index >= from && index < to ? 1 : 0);
        }
        return Fixtures.movie(frames);
    }

    private static List<Spot> spots(Result result) {
        return result.analysis().filaments().stream()
                .flatMap(filament -> filament.track().spots().stream())
                .toList();
    }

    private static List<Warning> rawWarnings(Movie movie, Settings settings) {
        return Pipeline.track(movie, settings, ONE).warningValues().stream()
                .filter(warning -> RAW_KEYS.contains(warning.key()))
                .toList();
    }

    private static String advice(Movie movie, Settings settings, String key) {
        List<Warning> warnings = rawWarnings(movie, settings);
        assertThat(warnings).map(Warning::key).contains(key);
        Warning warning = warnings.get(Warning.keys(warnings).indexOf(key));
        assertThat(warning.doubts()).contains(Headline.MEAN_DWELL);
        return warning.in(Wording.FLAGS);
    }

    @Test
    void flickerLeavesTheFourTracksUnderEitherMethodAndEitherSign() {
        Movie dark = RawMovies.of(CONTRAST.negated(), 0.01, 0);
        for (Result result : List.of(
                Pipeline.track(FLICKERING, SLIDING, ONE),
                Pipeline.track(FLICKERING, SLIDING.with("method", "refined"), ONE),
                Pipeline.track(dark, SLIDING.with("dark", true), RunControl.withThreads(3)),
                Pipeline.track(FLICKERING, NONE.with("temporal_median", 80).with("normalise_power", true), ONE))) {
            assertThat(result.analysis().filaments()).hasSize(4);
            assertThat(spots(result)).hasSize(48).allMatch(spot -> Math.abs(spot.contrast() / 0.003 - 1) < 0.3);
            assertThat(Warning.keys(result.warningValues())).doesNotContainAnyElementsOf(RAW_KEYS);
        }
    }

    @Test
    void aRawMovieIsRecognisedAndAContrastMovieWithAnOffsetIsNot() {
        Movie raised = Stages.prepared(rods(0, 80, 80), NONE.with("camera_offset", -1));

        assertThat(advice(FLICKERING.excerpt(25, 20), NONE, "raw_movie"))
                .contains("--sliding-median", "--normalise-power", "--temporal-median");
        assertThat(rawWarnings(raised, NONE)).isEmpty();
    }

    @Test
    void flickerThatIsLeftNamesWhatWouldRemoveIt() {
        Settings old = NONE.with("temporal_median", 80).with("flat_field", true);
        Movie offset = RawMovies.of(CONTRAST, 0.02, 10_000);

        assertThat(advice(FLICKERING, old, "laser_flicker")).contains("--normalise-power");
        assertThat(rawWarnings(RawMovies.of(CONTRAST, 0, 0), old)).isEmpty();
        assertThat(advice(offset, SLIDING, "laser_flicker")).contains("--camera-offset");
        assertThat(rawWarnings(offset, SLIDING.with("camera_offset", 10_000))).isEmpty();
    }

    @Test
    void filamentsThatStayTooLongForTheWindowPutTheDwellTimeInDoubt() {
        assertThat(advice(FLICKERING, SLIDING.with("sliding_median", 15), "hidden_filaments"))
                .contains("vanish", "Lengthen --sliding-median");
        assertThat(advice(FLICKERING, SLIDING.with("sliding_median", 29), "long_stays"))
                .contains("29 frames");
        assertThat(advice(
                        RawMovies.of(rods(10, 70, 80), 0, 0), SLIDING.with("sliding_median", 999), "hidden_filaments"))
                .contains("ghosts");
    }

    @Test
    void driftingSpeckleCallsForAShorterWindowAndNotForALongerOne() {
        Movie drifting = Movie.of(FLICKERING.info(), () -> (index, into) -> {
            FLICKERING.reader().read(index, into);
            for (int y = 0; y < into.height(); y++) {
                float[] row = into.row(y);
                for (int x = 0; x + 1 < row.length; x++) {
                    row[x] += 0.001f * index * (row[x + 1] - row[x]);
                }
            }
        });

        assertThat(advice(drifting, SLIDING, "background_drift")).contains("Shorten --sliding-median");
        assertThat(rawWarnings(drifting, SLIDING)).hasSize(1);
    }

    @Test
    void blankAndLostFramesSpoilNoOtherFrame() {
        Movie spoilt = Movie.of(FLICKERING.info(), () -> (index, into) -> {
            FLICKERING.reader().read(index, into);
            if (index >= 45 && index < 60) {
                into.fill(new float[] {0, 65_535, Float.NaN}[index % 3]);
            }
        });

        Result result = Pipeline.track(spoilt, SLIDING, ONE);
        Result averaged =
                Pipeline.track(spoilt, SLIDING.with("average_frames", 6).with("mask_bad_frames", true), ONE);

        assertThat(spots(result)).hasSize(48);
        assertThat(Warning.keys(result.warningValues()))
                .contains("constant_frames")
                .doesNotContain("laser_flicker", "background_drift");
        assertThat(averaged.analysis().movie().missingFrames()).containsExactly(7, 8, 9);
        assertThat(spots(averaged)).hasSize(8);
    }

    @Test
    void whatCannotWorkIsRefused() {
        assertThatThrownBy(() -> Stages.prepared(CONTRAST, SLIDING)).hasMessageContaining("looks like contrast");
        assertThatThrownBy(() -> Stages.prepared(CONTRAST, NONE.with("normalise_power", true)))
                .hasMessageContaining("looks like contrast");
        assertThatThrownBy(() -> Stages.prepared(FLICKERING, SLIDING.with("camera_offset", 40_000)))
                .hasMessageContaining("below --camera-offset");
        assertThatThrownBy(() -> Stages.prepared(FLICKERING, SLIDING.with("flat_field", true)))
                .hasMessageContaining("cannot go with --flat-field");
        assertThatThrownBy(() -> Stages.prepared(FLICKERING, NONE.with("average_frames", 81)))
                .hasMessageContaining("only 80 frames");
        assertThatThrownBy(() -> Stages.prepared(FLICKERING, SLIDING.with("average_frames", 30)))
                .hasMessageContaining("3 frames or more");
    }

    @Test
    void anAveragedRunIsRepeatedAnalysedSkippedAndReopened(@TempDir Path folder) throws IOException {
        Settings settings = SLIDING.with("average_frames", 3).with("first_frame", 6);
        Output output = Output.to(folder).withoutReport().withRois();
        List<Batch.Outcome> outcomes = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            Batch.run(List.of(Path.of("a.tif")), path -> FLICKERING, settings, output, ONE, outcomes::add);
        }
        Path written = folder.resolve("a");
        Settings stored = SettingsFile.read(written.resolve(SettingsFile.NAME));

        assertThat(outcomes).map(outcome -> outcome.result() != null).containsExactly(true, false);
        assertThat(outcomes).map(Batch.Outcome::failure).containsOnlyNulls();
        assertThat(stored.get("frame_interval")).isEqualTo("0.2");
        for (Result result : List.of(
                Pipeline.track(FLICKERING, stored, ONE),
                Jobs.analyse(written, stored, 0, ONE),
                Jobs.analyse(written, NONE, 0, ONE),
                new Reopening(written).on(FLICKERING, ONE))) {
            assertThat(result.analysis().movie().frames()).isEqualTo(24);
            assertThat(result.analysis().movie().calibration().frameIntervalS()).isEqualTo(0.6);
            assertThat(result.settings().get("frame_interval")).isEqualTo("0.2");
            assertThat(spots(result)).hasSize(16).map(Spot::frame).containsOnly(8, 9, 10, 11);
            assertThat(Warning.keys(result.warningValues())).doesNotContain("frame_interval_overridden");
        }
        assertThatThrownBy(() -> Jobs.analyse(written, stored.with("average_frames", 2), 0, ONE))
                .hasMessageContaining("cannot change a table");
        try (ZipFile rois = new ZipFile(written.resolve("rois.zip").toFile())) {
            ZipEntry first = rois.entries().nextElement();
            assertThat(first.getName()).endsWith("frame8.roi");
            assertThat(RoiDecoder.openFromByteArray(rois.getInputStream(first).readAllBytes())
                            .getPosition())
                    .isEqualTo(32);
        }
    }

    @Test
    void pinnedSettingsGiveTheAveragesIntervalToTheLastDigit() {
        for (int frames = 2; frames < 40; frames++) {
            Settings settings = NONE.with("average_frames", frames);
            MovieInfo raw = CONTRAST.info().withCalibration(Calibration.of(0.034, 0.00876543 / Math.sqrt(frames)));
            Calibration scale = Stages.info(raw, settings).calibration();

            assertThat(Stages.info(raw, Scales.pinned(settings, scale)).calibration())
                    .isEqualTo(scale);
        }
    }

    @Test
    void theSavedMovieHasItsScalesAndGivesTheSameSpots(@TempDir Path folder) throws IOException {
        Settings settings =
                SLIDING.with("average_frames", 2).with("first_frame", 4).with("dark", true);
        ImagePlus raw = ImagePlusMovies.toImagePlus(RawMovies.of(CONTRAST.negated(), 0.01, 0));
        MyosinTracker tracker = new MyosinTracker(settings, ONE);
        Path file = tracker.saveContrast(raw, Output.to(folder));
        Result saved = new MyosinTracker(SettingsFile.read(folder.resolve(SettingsFile.NAME)), ONE).track(file);

        assertThat(spots(saved)).hasSize(24).isEqualTo(spots(tracker.track(raw)));
        assertThat(Jobs.open(file, NONE).info().calibration())
                .isEqualTo(Calibration.of(0.034, 0.4).from(ScaleSource.IMAGEJ));
        assertThat(IJ.openImage(file.toString()).getNFrames()).isEqualTo(38);
        assertThat(Files.readString(folder.resolve("contrast.json"))).contains("\"sliding_median\": \"61\"");
        assertThatThrownBy(() -> tracker.saveContrast(raw, Output.to(folder))).hasMessageContaining("--overwrite");
        assertThatThrownBy(() -> new MyosinTracker(NONE).saveContrast(raw, Output.to(folder)))
                .hasMessageContaining("No correction");
    }
}
