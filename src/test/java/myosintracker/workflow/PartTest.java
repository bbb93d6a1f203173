package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiDecoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import myosintracker.MyosinTracker;
import myosintracker.common.RunControl;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Thresholds;
import myosintracker.results.SettingsFile;
import myosintracker.settings.Outline;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.testing.Fixtures;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A ROI and a range of frames. */
class PartTest {
    private static final RunControl CONTROL = RunControl.withThreads(1);
    private static final Movie MOVIE = Fixtures.movie(
            IntStream.range(0, 30).mapToObj(Fixtures.smallMovie(1)::frame).toArray(Frame[]::new));
    private static final Settings TRIANGLE = Settings.defaults().with("roi", "0,0, 200,0, 0,150");
    private static final Settings PART = TRIANGLE.with("first_frame", 5).with("last_frame", 24);

    @TempDir
    Path folder;

    private static List<Spot> spots(Result result) {
        return result.analysis().filaments().stream()
                .flatMap(filament -> filament.track().spots().stream())
                .toList();
    }

    @Test
    void aRangeIsAMovieOfItsOwn() {
        Result ranged =
                Pipeline.track(MOVIE, Settings.defaults().with("first_frame", 5).with("last_frame", 24), CONTROL);
        Result cut = Pipeline.track(MOVIE.excerpt(5, 20), Settings.defaults(), CONTROL);

        assertThat(spots(ranged)).isEqualTo(spots(cut));
        assertThat(ranged.estimate("mean_dwell_s").value())
                .isEqualTo(cut.estimate("mean_dwell_s").value());
    }

    @Test
    void aRoiKeepsTheWholeFramesSpotsInsideIt() {
        List<Spot> all = spots(Pipeline.track(MOVIE, Settings.defaults(), CONTROL));

        List<Spot> kept = spots(Pipeline.track(MOVIE, TRIANGLE, CONTROL));

        assertThat(kept)
                .hasSizeBetween(all.size() / 4, 3 * all.size() / 4)
                .containsExactlyInAnyOrderElementsOf(all.stream()
                        .filter(spot -> (spot.xPx() + 0.5) / 200 + (spot.yPx() + 0.5) / 150 < 1)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void leavingTheRoiIsLeavingTheField(String method) {
        List<Track> tracks =
                Fixtures.trueTracks(new Simulation(Scene.typical().sized(120, 100, 200), 1), 0.1, 0.01).stream()
                        .filter(track -> track.spots().stream()
                                .allMatch(spot ->
                                        Fixtures.info(120, 100, 200).borderDistancePx(spot.xPx(), spot.yPx()) > -0.5))
                        .toList();
        Settings settings = Settings.defaults().with("method", method);

        Result small = Pipeline.analyse(tracks, Fixtures.info(120, 100, 200), settings, CONTROL);
        Result inRoi =
                Pipeline.analyse(tracks, Fixtures.info(500, 400, 200), settings.with("roi", "0,0,120,100"), CONTROL);
        Result unaware = Pipeline.analyse(tracks, Fixtures.info(500, 400, 200), settings, CONTROL);

        assertThat(MyosinTracker.column(inRoi, "tracks", "ends_at_border"))
                .isEqualTo(MyosinTracker.column(small, "tracks", "ends_at_border"))
                .isNotEqualTo(MyosinTracker.column(unaware, "tracks", "ends_at_border"));
        assertThat(MyosinTracker.column(inRoi, "statistics", "estimate"))
                .isEqualTo(MyosinTracker.column(small, "statistics", "estimate"));
    }

    @Test
    void theFolderKeepsThePart() throws IOException {
        Result result = Jobs.track(MOVIE, PART, Output.to(folder).withRois().withAnnotatedMovie(), CONTROL);

        assertThat(SettingsFile.read(folder.resolve("settings.json"))).isEqualTo(result.settings());
        for (Result again : List.of(
                Jobs.analyse(folder, Settings.defaults(), 0, CONTROL), new Reopening(folder).on(MOVIE, CONTROL))) {
            assertThat(again.settings()).isEqualTo(result.settings());
            assertThat(MyosinTracker.column(again, "tracks", "ends_at_border"))
                    .isEqualTo(MyosinTracker.column(result, "tracks", "ends_at_border"));
        }
        assertThat(folder.resolve("report.html"))
                .content(java.nio.charset.StandardCharsets.UTF_8)
                .contains("Frames 5 to 24", "region of interest", "in a ROI");
        try (ZipFile rois = new ZipFile(folder.resolve("rois.zip").toFile())) {
            byte[] first =
                    rois.getInputStream(rois.getEntry("track0-frame0.roi")).readAllBytes();
            assertThat(RoiDecoder.openFromByteArray(first).getPosition()).isEqualTo(6);
        }
        assertThatThrownBy(() -> Jobs.analyse(folder, PART.with("first_frame", 9), 0, CONTROL))
                .hasMessageContaining("cannot cut a table");
        assertThatThrownBy(() -> Jobs.analyse(folder, PART.with("roi", "0,0,50,50"), 0, CONTROL))
                .hasMessageContaining("lies outside --roi");
    }

    @Test
    void aCalibrationUsesThePartAndPassesItNotOn() {
        Thresholds thresholds = Thresholds.derive(MOVIE, PART, false, CONTROL);

        assertThat(thresholds.movie().frames()).isEqualTo(20);
        assertThat(thresholds.settings().get("roi") + " "
                        + thresholds.settings().get("last_frame"))
                .isEqualTo("all end");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "roi|1,2,3|x,y,width,height",
                "roi|1,2,-3,4|x,y,width,height",
                "roi|0,0,5,5,10,10|three or more corners",
                "roi|1,2,NaN,4|x,y,width,height",
                "roi|300,0,50,50|lies outside",
                "first_frame|30|ends with frame 29",
                "last_frame|30|ends with frame 29",
                "last_frame|4|comes after"
            })
    void aSlipIsRefused(String key, String value, String cause) {
        assertThatThrownBy(() -> Pipeline.track(MOVIE, PART.with(key, value), CONTROL))
                .hasMessageContaining(cause);
    }

    @Test
    void aSelectionHoldsThePixelsThatItHoldsInImageJ() {
        float[] xs = new float[500];
        float[] ys = new float[500];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = (float) (50 + (30 + 8 * Math.cos(0.02 * Math.PI * i)) * Math.cos(0.004 * Math.PI * i));
            ys[i] = (float) (50 + (30 + 8 * Math.cos(0.02 * Math.PI * i)) * Math.sin(0.004 * Math.PI * i));
        }
        for (Roi roi : List.of(
                new Roi(10, 20, 30, 40),
                new OvalRoi(10, 20, 70, 40),
                new ShapeRoi(new Roi(10, 10, 30, 30)).or(new ShapeRoi(new Roi(30, 30, 30, 30))),
                new PolygonRoi(xs, ys, Roi.FREEROI))) {
            Outline outline = Settings.defaults().with("roi", roi).roi();
            for (int pixel = 0; pixel < 100 * 100; pixel++) {
                if (roi.contains(pixel % 100, pixel / 100) != outline.contains(pixel % 100, pixel / 100)) {
                    assertThat(outline.borderDistancePx(pixel % 100, pixel / 100))
                            .isCloseTo(-0.5, within(0.3));
                }
            }
        }
        assertThatThrownBy(() -> Settings.defaults().with("roi", new Line(0, 0, 5, 5)))
                .hasMessageContaining("No area");
        assertThatThrownBy(() -> Settings.defaults()
                        .with("roi", new ShapeRoi(new Roi(0, 0, 9, 9)).not(new ShapeRoi(new Roi(3, 3, 2, 2)))))
                .hasMessageContaining("holes");
    }
}
