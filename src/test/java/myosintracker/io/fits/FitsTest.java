package myosintracker.io.fits;

import static myosintracker.io.LabFiles.FRAMES;
import static myosintracker.io.LabFiles.HEIGHT;
import static myosintracker.io.LabFiles.WIDTH;
import static myosintracker.io.LabFiles.assertFrames;
import static myosintracker.io.LabFiles.assertRefused;
import static myosintracker.io.LabFiles.assertWhole;
import static myosintracker.io.LabFiles.open;
import static myosintracker.io.LabFiles.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.io.LabFiles;
import myosintracker.io.MovieFiles;
import myosintracker.io.planes.Series;
import myosintracker.io.planes.Stacks;
import myosintracker.movie.Caveat;
import myosintracker.movie.Movie;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitsTest {
    private static final int BLOCK_BYTES = 2880;
    private static final int PIXELS = HEIGHT * WIDTH;

    @TempDir
    Path folder;

    /** The movie's first frames as unsigned integers, which are stored half their range lower. */
    private static byte[] unit(boolean isFirst, int bits, int frames, String... moreCards) {
        Stream<String> own = Stream.of(
                isFirst ? "SIMPLE  = T" : "XTENSION= 'IMAGE'",
                "BITPIX  = " + bits,
                "NAXIS   = 3",
                "NAXIS1  = " + WIDTH,
                "NAXIS2  = " + HEIGHT,
                "NAXIS3  = " + frames,
                "BZERO   = " + Long.toUnsignedString(1L << bits - 1));
        String header = Stream.of(Stream.of(moreCards), own)
                        .flatMap(cards -> cards)
                        .sorted(Comparator.comparing(card -> !card.matches("(SIMPLE|XTENSION).*")))
                        .map("%-80s"::formatted)
                        .collect(Collectors.joining())
                + "END";
        ByteBuffer bytes = ByteBuffer.allocate(BLOCK_BYTES * (2 + frames * PIXELS * bits / Byte.SIZE / BLOCK_BYTES))
                .put(("%-" + BLOCK_BYTES + "s").formatted(header).getBytes(StandardCharsets.US_ASCII));
        for (int i = 0; i < frames * PIXELS; i++) {
            long stored = LabFiles.value(i / PIXELS, i % PIXELS / WIDTH, i % WIDTH) - (1L << bits - 1);
            bytes.put(
                    ByteBuffer.allocate(Long.BYTES).putLong(stored).array(),
                    Long.BYTES - bits / Byte.SIZE,
                    bits / Byte.SIZE);
        }
        return bytes.array();
    }

    private static byte[] cutCube(int wholeFrames) {
        return Arrays.copyOf(unit(true, 16, FRAMES), BLOCK_BYTES + 2 * PIXELS * wholeFrames + 5);
    }

    private Path file(byte[]... units) throws IOException {
        return LabFiles.write(folder.resolve("a.fits"), units);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64})
    void unsignedPixelsKeepTheirValuesAndTheirBlanks(int bits) throws IOException {
        long blank = LabFiles.value(0, 0, 0) - (1L << bits - 1);

        assertWhole(open(file(unit(true, bits, FRAMES))));
        assertThat(open(file(unit(true, bits, FRAMES, "BLANK   = " + blank)))
                        .frame(0)
                        .row(0))
                .startsWith(Float.NaN, LabFiles.value(0, 0, 1));
    }

    @Test
    void aCutCubeGivesItsWholeFrames() throws IOException {
        Movie movie = open(file(cutCube(5)));

        assertFrames(movie, 5);
        assertThat(warnings(movie)).containsExactly("unfinished_file");
        assertRefused(file(cutCube(1)), "truncated");
    }

    @Test
    void aCutCubeAmidOthersPutsTheTracksInDoubt() throws IOException {
        Series cut = MovieFiles.series(file(cutCube(5)), 0);
        Series whole = MovieFiles.series(LabFiles.write(folder.resolve("b.fits"), unit(true, 16, FRAMES)), 0);

        assertThat(Stacks.continued(List.of(cut, whole)).warnings())
                .extracting(Caveat::key)
                .contains("cut_part");
        assertThat(Stacks.continued(List.of(whole, cut)).warnings())
                .extracting(Caveat::key)
                .containsExactly("unfinished_file");
    }

    @Test
    void severalCubesNeedAChoice() throws IOException {
        Path file = file(unit(true, 16, 5), unit(false, 16, FRAMES, "EXTNAME = 'SCI'"));

        assertRefused(file, "HDU0 (5 x 6 x 7), SCI (9 x 6 x 7). Choose one with --dataset");
        assertWhole(open(file, "dataset", "SCI"));
    }

    @Test
    void aPreviewAndErrorsAreNotTheMovie() throws IOException {
        Movie movie = open(file(unit(true, 16, 1), unit(false, 16, FRAMES), unit(false, 16, 5, "EXTNAME = 'ERR'")));

        assertWhole(movie);
        assertThat(warnings(movie)).containsExactly("further_extensions");
    }

    @Test
    void aCompressedImageIsNotPassedOver() throws IOException {
        Path file = file(unit(true, 16, 5), unit(false, 16, FRAMES, "XTENSION= 'BINTABLE'", "ZIMAGE  = T"));

        assertRefused(file, "HDU1 (compressed in tiles)");
        assertRefused(file, "funpack");
    }
}
