package myosintracker.io.folders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import myosintracker.io.MovieFiles;
import myosintracker.io.tiff.Acquisitions;
import myosintracker.io.tiff.TiffAxesTest;
import myosintracker.movie.Calibration;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.ScaleSource;
import myosintracker.testing.Fixtures;
import myosintracker.testing.Tiffs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameFolderTest {
    @TempDir
    Path folder;

    private void write(String name, int value) throws IOException {
        if (name.endsWith(".png")) {
            BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
            image.getRaster().setSample(0, 0, 0, value);
            ImageIO.write(image, "png", folder.resolve(name).toFile());
        } else {
            Files.write(
                    folder.resolve(name),
                    name.endsWith(".fits")
                            ? Acquisitions.fitsUnit(true, value)
                            : TiffAxesTest.pages(value, 1, page -> Map.of()).toBytes());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tif", "png", "fits"})
    void framesComeInNaturalOrderWithoutStrays(String ending) throws IOException {
        for (int number = 1; number <= 11; number++) {
            write("run 3 Image" + number + "." + ending, number);
        }
        write("overview." + ending, 99);
        Files.writeString(folder.resolve("notes.txt"), "stray");
        Files.writeString(folder.resolve("._run 3 Image1." + ending), "stray");

        assertThat(TiffAxesTest.pageNumbers(MovieFiles.open(folder, 0)))
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    }

    @Test
    void aGapIsReportedAndKeepsItsTime() throws IOException {
        for (int number : new int[] {1, 2, 4}) {
            write("f" + number + ".tif", number);
        }

        Movie movie = MovieFiles.open(folder, 0);

        assertThat(movie.info().warnings().toString()).contains("gap", "number 3", "frame 2 is missing");
        assertThat(movie.info().missingFrames()).containsExactly(2);
        assertThat(movie.frame(2).row(0)[0]).isNaN();
        assertThat(movie.frame(3).row(0)[0]).isEqualTo(4);
    }

    /** The names are in order of time. */
    @ParameterizedTest
    @CsvSource({
        "1,img_14-30-58 img_14-30-59 img_14-31-00 img_14-31-01",
        "1,143058 143059 143100 143101",
        "1,23h59m58s 23h59m59s 0h00m00s 0h00m01s",
        "1,20241231235958 20241231235959 20250101000000 20250101000001",
        "0.4,31-12-2024_23.59.59.300 31-12-2024_23.59.59.700 01-01-2025_00.00.00.100 01-01-2025_00.00.00.500",
        "0.3,a_20240305_143045_500 a_20240305_143045_800 a_20240305_143046_100 a_20240305_143046_400",
        "NaN,f000058 f000059 f000060 f000061",
        "NaN,14-30-45_001 14-30-45_002 14-30-46_003 14-30-46_004",
        "NaN,1700000000001 1700000000203 1700000000399 1700000000602"
    })
    void namesByTheClockGiveOrderAndInterval(double intervalS, String names) throws IOException {
        String[] stems = names.split(" ");
        for (int i = 0; i < stems.length; i++) {
            write(stems[i] + ".tif", i);
        }

        Movie movie = MovieFiles.open(folder, 0);

        assertThat(TiffAxesTest.pageNumbers(movie)).containsExactly(0, 1, 2, 3);
        assertThat(movie.info().calibration())
                .isEqualTo(Calibration.of(Double.NaN, intervalS).from(ScaleSource.FILE_NAMES));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void anUnfinishedLastFileIsLeftOut(int bytes) throws IOException {
        for (int number = 1; number <= 4; number++) {
            write("f" + number + ".tif", number);
        }
        Files.write(folder.resolve("f4.tif"), Arrays.copyOf(Files.readAllBytes(folder.resolve("f4.tif")), bytes));

        Movie movie = MovieFiles.open(folder, 0);

        assertThat(TiffAxesTest.pageNumbers(movie)).containsExactly(1, 2, 3);
        assertThat(movie.info().warnings()).singleElement().asString().contains("f4.tif", "stopped early");
    }

    @Test
    void aRequestedIntervalWithoutStampsIsDoubted() throws IOException {
        Acquisitions.separateImages(folder, false, 0, 200, 400);
        Files.writeString(folder.resolve("metadata.txt"), "");

        assertThat(MovieFiles.open(folder, 0).info().warnings())
                .singleElement()
                .asString()
                .contains("asked for", "TIMES");
    }

    @Test
    void aGridOfIndicesIsNoClock() throws IOException {
        for (int i = 0; i < 6; i++) {
            write("img_00_0" + i % 2 + "_0" + i / 2 + ".tif", i);
        }

        assertThatThrownBy(() -> MovieFiles.open(folder, 0)).hasMessageContaining("counts the frames alone");
    }

    @ParameterizedTest
    @ValueSource(strings = {"img_00000000%d_%s_000.tif", "dish_w%3$d%2$s_t%1$d.TIF"})
    void channelsNamedInWordsNeedAChoice(String pattern) throws IOException {
        for (int i = 0; i < 6; i++) {
            write(pattern.formatted(i / 2, i % 2 == 0 ? "Cy5" : "FITC", i % 2 + 1), i);
            write("dish_w1Cy5_thumb_t" + i + ".tif", 99);
        }

        assertThat(TiffAxesTest.pageNumbers(MovieFiles.open(folder, 2))).containsExactly(1, 3, 5);
        assertThatThrownBy(() -> MovieFiles.open(folder, 0)).hasMessageContaining("2 channels");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void microManagersImagesGiveTheTrueInterval(boolean inInfo) throws IOException {
        Path position = Files.createDirectory(folder.resolve("Default"));
        List<Path> files = Acquisitions.separateImages(position, inInfo, 0, 200, 400, 600);

        Movie movie = MovieFiles.open(folder, 0);

        assertThat(movie.info().calibration())
                .isEqualTo(Calibration.of(0.034, 0.2).from(ScaleSource.IMAGEJ, ScaleSource.TIME_STAMPS));
        assertThat(movie.info().warnings()).singleElement().asString().contains("0.1 s", "0.2 s");
        assertThat(MovieFiles.filesOf(folder)).containsAll(files).contains(position.resolve("metadata.txt"));
        assertThat(MovieFiles.recordingsAmong(files)).containsExactly(position);
    }

    /** Five frames in each, of a wave that moves on by a pixel a frame from where the stack starts. */
    private List<Path> writeStacks(List<String> names, int... starts) throws IOException {
        for (int stack = 0; stack < starts.length; stack++) {
            int start = starts[stack];
            Frame[] frames = IntStream.range(start, start + 5)
                    .mapToObj(time -> Fixtures.frame(32, 2, (x, y) -> x == 0 ? time : 100 * Math.sin((x + time) / 5.0)))
                    .toArray(Frame[]::new);
            Tiffs.writeMovie(Fixtures.movie(frames), folder.resolve(names.get(stack)));
        }
        return names.stream().map(folder::resolve).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a_9.tif a_10.tif a_11.tif", "a.tif a_X2.tif a_X3.tif", "a.tif a@0001.tif a@0002.tif"})
    void numberedStacksAreJoinedOnlyAsAFolder(String names) throws IOException {
        List<Path> files = writeStacks(List.of(names.split(" ")), 0, 5, 10);

        Movie movie = MovieFiles.open(folder, 0);

        assertThat(TiffAxesTest.pageNumbers(movie))
                .isEqualTo(IntStream.range(0, 15).boxed().toList());
        assertThat(movie.info().warnings()).singleElement().asString().contains("joined");
        assertThat(MovieFiles.recordingsAmong(files)).isEqualTo(files);
    }

    @Test
    void replicatesAreNotJoined() throws IOException {
        writeStacks(List.of("cell1.tif", "cell2.tif"), 0, 20);

        assertThatThrownBy(() -> MovieFiles.open(folder, 0)).hasMessageContainingAll("separate movies", "Concatenate");
    }

    @Test
    void channelsInTheNamesNeedAChoice() throws IOException {
        for (int i = 0; i < 6; i++) {
            write("img_channel00" + i % 2 + "_position000_time00" + i / 2 + "_z000.tif", i);
        }

        assertThat(TiffAxesTest.pageNumbers(MovieFiles.open(folder, 2))).containsExactly(1, 3, 5);
        assertThatThrownBy(() -> MovieFiles.open(folder, 0)).hasMessageContaining("--channel");
    }

    @Test
    void positionsInTheNamesAreRefused() throws IOException {
        for (int i = 0; i < 6; i++) {
            write("pos" + i % 2 + "_t" + i / 2 + ".tif", i);
        }

        assertThatThrownBy(() -> MovieFiles.open(folder, 0)).hasMessageContaining("several positions");
    }
}
