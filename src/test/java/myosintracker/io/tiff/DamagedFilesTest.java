package myosintracker.io.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import myosintracker.common.InputException;
import myosintracker.io.MovieFiles;
import myosintracker.testing.DamagedFiles;
import myosintracker.testing.Fixtures;
import myosintracker.testing.Tiffs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFilesTest {
    @TempDir
    Path folder;

    private static byte[] sound(boolean big) throws IOException {
        Tiffs tiff = new Tiffs(ByteOrder.LITTLE_ENDIAN, big);
        for (int page = 0; page < 2; page++) {
            Map<Integer, Object> tags = Tiffs.greyTags(4, 4, 16, 1);
            tags.putAll(Map.of(
                    270,
                    "ImageJ=1.54p\nimages=2\nframes=2\n",
                    259,
                    new long[] {big ? 8 : 1},
                    277,
                    new long[] {1},
                    278,
                    new long[] {4}));
            tiff.page(tags, List.of(big ? TiffPixelsTest.deflated(new byte[32]) : new byte[32]));
        }
        return tiff.toBytes();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyTruncationThatLeavesOneFrameIsRefused(boolean big) throws IOException {
        byte[] bytes = sound(big);
        for (int length = 0; length < bytes.length; length++) {
            Path file = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> MovieFiles.open(file, 0))
                    .as("at " + length)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut.tif");
        }
    }

    @Test
    void aSampleOfDamagedFilesIsRefusedOrRead() throws IOException, InterruptedException {
        DamagedFiles.Tally tally = DamagedFiles.run(DamagedTiffsCheck.samples(folder), 300, 1);

        assertThat(tally.faults()).isEmpty();
        assertThat(tally.outcomes()).containsOnlyKeys(DamagedFiles.Outcome.values());
    }

    @Test
    void aClaimOfMillionsOfFramesIsTheFilesFault() throws IOException {
        String ome = TiffAxesTest.ome(
                TiffAxesTest.image("DimensionOrder='XYCZT' SizeT='9000000'", "<TiffData PlaneCount='9000000'/>"));
        for (String claim : List.of("ImageJ=1.54\nimages=9000000\n", "{\"shape\": [9000000, 1, 1]}", ome)) {
            Path file = TiffAxesTest.pages(0, 1, page -> Map.of(270, claim)).write(folder.resolve("a.tif"));

            assertThatThrownBy(() -> MovieFiles.open(file, 0)).hasMessageContaining("truncated");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noChangedByteEndsInAStackTrace(boolean big) throws IOException {
        byte[] sound = sound(big);
        for (int change = 0; change < 3 * sound.length; change++) {
            byte[] bytes = sound.clone();
            bytes[change / 3] = new byte[] {0, 0x7f, -1}[change % 3];
            Path file = Files.write(folder.resolve("changed.tif"), bytes);
            Throwable thrown =
                    org.assertj.core.api.Assertions.catchThrowable(() -> Fixtures.pixels(MovieFiles.open(file, 0)));
            assertThat(thrown)
                    .as("at " + change / 3)
                    .satisfiesAnyOf(
                            none -> assertThat(none).isNull(),
                            refusal -> assertThat(refusal).isInstanceOf(InputException.class));
        }
    }

    @Test
    void anAbsurdSizeIsRefusedWithTheLimit() throws IOException {
        Path wide = new Tiffs(ByteOrder.BIG_ENDIAN, false)
                .page(Tiffs.greyTags(2_000_000_000, 2_000_000_000, 8, 1), List.of(new byte[4]))
                .write(folder.resolve("wide.tif"));
        Path endless = TiffAxesTest.pages(0, 1, page -> Map.of(270, "ImageJ=1\nimages=2000000000\n"))
                .write(folder.resolve("long.tif"));

        assertThatThrownBy(() -> MovieFiles.open(wide, 0)).hasMessageContaining("16384 x 16384");
        assertThatThrownBy(() -> MovieFiles.open(endless, 0)).hasMessageContaining("10000000");
    }

    @Test
    void aPageOfAnotherPixelTypeIsNamed() throws IOException {
        Path file = TiffAxesTest.pages(0, 3, page -> Map.of(339, new long[] {page == 1 ? 2 : 1}))
                .write(folder.resolve("a.tif"));

        assertThat(MovieFiles.open(file, 0).info().warnings())
                .singleElement()
                .asString()
                .contains("type of pixel");
    }

    @Test
    void pagesInALoopAreRefused() throws IOException {
        Path file = TiffAxesTest.pages(0, 2, page -> Map.of()).looped().write(folder.resolve("loop.tif"));

        assertThatThrownBy(() -> MovieFiles.open(file, 0)).hasMessageContaining("loop");
    }

    @Test
    void aVendorsFormatIsPointedToBioFormats() throws IOException {
        Path file = Files.write(folder.resolve("movie.nd2"), new byte[100]);

        assertThatThrownBy(() -> MovieFiles.open(file, 0))
                .hasMessageContainingAll("Bio-Formats", "Plugins > Myosin Tracker");
    }
}
