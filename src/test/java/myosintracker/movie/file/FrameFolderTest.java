package myosintracker.movie.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import myosintracker.movie.Movie;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameFolderTest {
    @TempDir
    Path folder;

    /** An unsigned 16-bit image of 1 x 2 px, whose first stored row holds the value. */
    private static byte[] fits(int value) {
        String header = Stream.of(
                        "SIMPLE  = T",
                        "BITPIX  = 16",
                        "NAXIS   = 2",
                        "NAXIS1  = 1",
                        "NAXIS2  = 2 / rows",
                        "BZERO   = 3.2768D4",
                        "END")
                .map(card -> card + " ".repeat(80 - card.length()))
                .collect(Collectors.joining());
        return ByteBuffer.allocate(2 * 2880)
                .put((header + " ".repeat(2880 - header.length())).getBytes(StandardCharsets.US_ASCII))
                .putShort((short) (value - 32_768))
                .array();
    }

    private void write(String name, int value) throws IOException {
        if (name.endsWith(".png")) {
            BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
            image.getRaster().setSample(0, 0, 0, value);
            ImageIO.write(image, "png", folder.resolve(name).toFile());
        } else {
            Files.write(
                    folder.resolve(name),
                    name.endsWith(".fits")
                            ? fits(value)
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

        assertThat(movie.info().warnings()).singleElement().asString().contains("gap", "number 3");
        assertThat(movie.frame(2).row(0)[0]).isNaN();
        assertThat(movie.frame(3).row(0)[0]).isEqualTo(4);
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
