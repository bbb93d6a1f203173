package myosintracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.Settings;
import myosintracker.testing.Fixtures;
import myosintracker.testing.GroovyScripts;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MyosinTrackerTest {
    @Test
    void anImageWithAnyOriginAFileAndAStackGiveTheSameSpots(@TempDir Path folder) throws IOException {
        Path file = Fixtures.smallMovieFile(folder.resolve("small.tif"), 1);
        float[][][] pixels = Fixtures.pixels(Fixtures.smallMovie(1));
        RandomAccessibleInterval<FloatType> image = ArrayImgs.floats(200, 150, 70);
        net.imglib2.Cursor<FloatType> cursor = image.localizingCursor();
        cursor.forEachRemaining(pixel ->
                pixel.set(pixels[cursor.getIntPosition(2)][cursor.getIntPosition(1)][cursor.getIntPosition(0)]));
        MyosinTracker tracker = new MyosinTracker(Fixtures.PAPER_SCALES);

        double[] expected = MyosinTracker.column(tracker.track(file), "spots", "x_px");

        assertThat(expected).hasSizeGreaterThan(500);
        assertThat(MyosinTracker.column(tracker.track(Views.translate(image, -17, 40, 3)), "spots", "x_px"))
                .isEqualTo(expected);
        assertThat(MyosinTracker.column(
                        tracker.track(ImagePlusMovies.toImagePlus(Fixtures.smallMovie(1))), "spots", "x_px"))
                .isEqualTo(expected);
    }

    @Test
    void anImageNeedsACalibration() {
        assertThatThrownBy(() -> new MyosinTracker(Settings.defaults()).track(ArrayImgs.floats(20, 20, 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--pixel-size", "--frame-interval");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void theThreadCountChangesNoFile(String method, @TempDir Path folder) throws IOException {
        Path file = Fixtures.smallMovieFile(folder.resolve("small.tif"), 2);
        for (int threads : new int[] {1, 3}) {
            MyosinTracker tracker =
                    new MyosinTracker(Settings.defaults().with("method", method), RunControl.withThreads(threads));
            tracker.write(
                    tracker.track(file),
                    Output.to(folder.resolve("on" + threads)).withoutReport());
        }
        try (Stream<Path> files = Files.list(folder.resolve("on1"))) {
            assertThat(files)
                    .hasSizeGreaterThan(8)
                    .allSatisfy(one -> assertThat(folder.resolve("on3").resolve(one.getFileName()))
                            .hasSameBinaryContentAs(one));
        }
    }

    @Test
    void cancellingLeavesNoResult(@TempDir Path folder) {
        RunControl cancelling = new RunControl(2, (stage, done, total) -> {
            if (stage.equals("Writing")) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> Jobs.track(
                        Fixtures.smallMovie(1), Settings.defaults(), Output.to(folder.resolve("out")), cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theShippedGroovyScriptWritesAResult(@TempDir Path folder) throws IOException {
        Path movie = Fixtures.smallMovieFile(folder.resolve("small.tif"), 1);

        String printed = GroovyScripts.run(
                "Track_With_API.groovy",
                Map.of("movie", movie.toFile(), "output", folder.resolve("out").toFile(), "method", "paper"));

        assertThat(printed)
                .startsWith(Files.readAllLines(folder.resolve("out/tracks.csv")).size() - 1 + " tracks; mean dwell ");
    }
}
