package myosintracker.io.arrays;

import static myosintracker.io.LabFiles.FRAMES;
import static myosintracker.io.LabFiles.HEIGHT;
import static myosintracker.io.LabFiles.SAMPLES;
import static myosintracker.io.LabFiles.WIDTH;
import static myosintracker.io.LabFiles.assertFrames;
import static myosintracker.io.LabFiles.assertRefused;
import static myosintracker.io.LabFiles.assertWhole;
import static myosintracker.io.LabFiles.open;
import static myosintracker.io.LabFiles.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import myosintracker.common.Wording;
import myosintracker.io.LabFiles;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.SampleType;
import myosintracker.movie.Caveat;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.results.SettingsFile;
import myosintracker.workflow.Batch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** NumPy, MATLAB and headerless files, and the rules on axes that all arrays share. */
class ArrayFilesTest {
    private static final ByteOrder LITTLE = ByteOrder.LITTLE_ENDIAN;

    @TempDir
    Path folder;

    private Path npy(String axes) throws IOException {
        return LabFiles.npy(folder.resolve(axes + ".npy"), axes, false, LITTLE);
    }

    private Path zeros(int... shape) throws IOException {
        return LabFiles.write(
                folder.resolve("zeros.npy"),
                LabFiles.npyHeader("|u1", false, shape),
                new byte[Arrays.stream(shape).reduce(1, (a, b) -> a * b)]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tyx", "txy", "ytx", "yxt", "xty", "xyt", "tcyx", "ctyx", "tyxc", "yxct", "ycxt"})
    void namedAxesMayComeInAnyOrder(String axes) throws IOException {
        for (boolean fortran : List.of(false, true)) {
            Path file = LabFiles.npy(folder.resolve("a.npy"), axes, fortran, fortran ? ByteOrder.BIG_ENDIAN : LITTLE);
            Movie movie = open(file, "axes", axes, "channel", axes.length() - 2);

            assertWhole(movie);
            assertThat(warnings(movie)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tyx", "t1yx", "tyx1", "1t1yx", "tcyx", "tyxc", "ctyx"})
    void theUsualOrderIsGuessedAndSaid(String axes) throws IOException {
        Movie movie = open(npy(axes), "channel", axes.contains("c") ? 2 : 1);

        assertWhole(movie);
        assertThat(movie.info().warnings()).singleElement().satisfies(caveat -> {
            assertThat(caveat.measured().in(Wording.FLAGS))
                    .contains(axes.replace("1", "") + ": 9 frames, 7 px wide and 6 px high");
            assertThat(caveat.affects()).isEqualTo(Caveat.Affects.NOTHING);
        });
    }

    @Test
    void sizesThatSpeakAgainstTheGuessPutEverythingInDoubt() throws IOException {
        for (int[] shape : new int[][] {{80, 96, 40}, {32, 32, 40}, {20, 30, 500}}) {
            assertThat(open(zeros(shape)).info().warnings())
                    .extracting(Caveat::affects)
                    .containsExactly(Caveat.Affects.EVERYTHING);
        }
    }

    @Test
    void whatCannotBeGuessedIsAskedFor() throws IOException {
        assertRefused(npy("tcyx"), "2 channels");
        assertRefused(zeros(9, 5, 6, 7), "--axes");
        assertRefused(zeros(9, 5, 6, 7), "Z slices", "axes", "tzyx");
        assertRefused(zeros(60, 70, 3), "--axes");
        assertRefused(zeros(100), "no movie");
        assertRefused(zeros(0, 6, 7), "empty");
        for (String axes : List.of("yx", "ttx", "tyq", "tcyx")) {
            assertRefused(npy("tyx"), "does not fit", "axes", axes);
        }
    }

    @Test
    void anArrayThatDoesNotFillItsFileIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(npy("tyx"));
        assertRefused(LabFiles.cut(npy("yxt"), 1), "truncated", "axes", "yxt");
        assertRefused(LabFiles.cut(npy("tyx"), 2 * (FRAMES - 1) * HEIGHT * WIDTH), "only one is whole");
        assertRefused(LabFiles.write(npy("tyx"), whole, new byte[1]), "damaged");
        assertRefused(LabFiles.write(npy("tyx"), whole, whole), "several arrays");
        assertRefused(LabFiles.write(npy("tyx"), LabFiles.npyHeader("<c8", false, 9, 6, 7)), "'<c8'");
        assertRefused(LabFiles.write(npy("tyx"), LabFiles.npyHeader("|O", false, 9)), "'|O'");
        assertRefused(LabFiles.write(npy("tyx")), "empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tyx", "tcyx", "tyxc"})
    void aCutArrayGivesItsWholeFrames(String axes) throws IOException {
        Movie movie = open(LabFiles.cut(npy(axes), 1), "axes", axes, "channel", axes.length() - 2);

        assertFrames(movie, FRAMES - 1);
        assertThat(warnings(movie)).containsExactly("unfinished_file");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "nested.mat; run.takes{2}.frames (6 x 7 x 9)",
                "cells.mat; frames{*} (9 single images of 6 x 7)",
                "complex.mat; field (complex numbers)",
                "cells-v73.mat; #refs#/* (9 single images",
                "records.h5; camera (records",
                "pickled.npz; run (of the NumPy type",
                "one-by-one.npz; arr_* (9 single images of 6 x 7)",
                "flat.npz; pixels (9 x 42)"
            })
    void darkFramesAreNotTakenForAMovieThatMayLieElsewhere(String name, String rival) {
        assertRefused(SAMPLES.resolve(name), rival);
        assertThat(open(SAMPLES.resolve(name), "dataset", "dark").info().frames())
                .isGreaterThan(4);
    }

    @Test
    void aMovieIsReadFromWithinStructsAndCells() {
        assertWhole(open(SAMPLES.resolve("struct.mat")));
        assertWhole(open(SAMPLES.resolve("nested.mat"), "dataset", "run.takes{2}.frames"));
    }

    @ParameterizedTest
    @CsvSource({
        "uint16, 1000, 10",
        "uint16, 20000, 1000",
        "int16, 0, 30",
        "int32, 100, 10",
        "float32, 100, 10",
        "float32, 0, 0.001",
        "float64, 100, 10",
        "float64, 0, 0.001"
    })
    void theWrongByteOrderIsRefusedWithItsRemedy(String type, double level, double noise) throws IOException {
        for (ByteOrder order : List.of(LITTLE, ByteOrder.BIG_ENDIAN)) {
            double[] values = new Random(1)
                    .doubles(1000, level - noise, level + noise)
                    .map(value -> level > 0 ? Math.rint(value) : value)
                    .toArray();
            ByteBuffer bytes = ByteBuffer.allocate(values.length
                            * SampleType.valueOf(type.toUpperCase(Locale.ROOT)).bytes())
                    .order(order);
            for (double value : values) {
                switch (type) {
                    case "float64" -> bytes.putDouble(value);
                    case "float32" -> bytes.putFloat((float) value);
                    case "int32" -> bytes.putInt((int) value);
                    default -> bytes.putShort((short) value);
                }
            }
            Path file = LabFiles.write(folder.resolve("10x10_" + type + ".raw"), bytes.array());

            assertRefused(
                    file,
                    order == LITTLE ? "Leave out --big-endian" : "Give --big-endian",
                    "big_endian",
                    order == LITTLE);
            assertThat(open(file, "big_endian", order != LITTLE).frame(0).row(0)[0])
                    .isEqualTo(type.startsWith("float") ? (float) values[0] : (int) values[0]);
        }
    }

    @Test
    void halfFloatsAndLargeIntegersKeepTheirValues() {
        float[] values = new float[5];
        SampleType.FLOAT16.decode(
                ByteBuffer.wrap(new byte[] {0x3c, 0, (byte) 0xc1, 0, 0, 1, 0x7b, -1, 0x7e, 0}), 0, 1, values, 0, 5);
        assertThat(values).containsExactly(1, -2.5f, 0x1p-24f, 65_504, Float.NaN);
        SampleType.UINT64.decode(ByteBuffer.allocate(8).putLong(0, Long.MIN_VALUE), 0, 1, values, 0, 1);
        assertThat(values[0]).isEqualTo(0x1p63f);
    }

    @Test
    void framesBeyondFourGigabytesAreFound() throws IOException {
        // Elsewhere a file with a hole takes its whole size on the disk.
        org.junit.jupiter.api.Assumptions.assumeTrue(
                System.getProperty("os.name").equals("Linux"));
        Path file = LabFiles.write(folder.resolve("long.npy"), LabFiles.npyHeader("|u1", false, 5000, 1000, 1000));
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.seek(out.length() + 5_000_000_000L - 1);
            out.write(42);
        }
        assertThat(open(file).frame(4999).row(999)[999]).isEqualTo(42);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v6.mat", "v7.mat", "v73.mat", "packed.npz"})
    void theOnlyMovieAmongAFilesVariablesIsRead(String name) {
        Movie movie = open(SAMPLES.resolve(name));

        assertWhole(movie);
        assertThat(warnings(movie)).containsExactly("axes_assumed");
        assertRefused(SAMPLES.resolve(name), "It has movie (", "dataset", "film");
    }

    @Test
    void aLargeCompressedArrayPassesThroughATemporaryFile() throws IOException {
        byte[] bytes = new byte[5 << 20];
        bytes[bytes.length - 1] = 42;
        byte[] last = new byte[1];
        Unpacked.of(new ByteArrayInputStream(bytes), bytes.length, folder).read(bytes.length - 1, last);

        assertThat(last).containsExactly(42);
        assertThatThrownBy(() -> Unpacked.of(new ByteArrayInputStream(bytes), bytes.length + 1, folder))
                .hasMessageContaining("shorter");
    }

    @Test
    void headerlessPixelsTakeTheirShapeFromTheSettings() throws IOException {
        Path file = LabFiles.write(folder.resolve("pixels"), new byte[5], LabFiles.pixels("tyx", ByteOrder.BIG_ENDIAN));
        Object[] shape = {
            "frame_width", WIDTH, "frame_height", HEIGHT, "pixel_type", "uint16", "big_endian", true, "skip_bytes", 5
        };

        assertWhole(open(file, shape));
        assertThat(warnings(open(file, shape))).isEmpty();
        assertFrames(open(LabFiles.cut(file, 1), shape), FRAMES - 1);
        assertThat(open(file, shape).info().warnings())
                .extracting(Caveat::affects)
                .containsExactly(Caveat.Affects.EVERYTHING);
        assertRefused(Files.move(file, folder.resolve("pixels.raw")), "--frame-width, --frame-height and --pixel-type");
    }

    @Test
    void eightBitsInTheHighByteAreNotTakenForSwapped() throws IOException {
        Path file = LabFiles.write(folder.resolve("2x2_uint16.raw"), new byte[] {0, 1, 0, 5, 0, 2, 0, 7});

        assertThat(open(file).frame(0).row(0)).containsExactly(256, 1280);
    }

    @Test
    void aNameCountsOnlyWhereItFitsTheFile() throws IOException {
        byte[] pixels = LabFiles.pixels("tyx", LITTLE);
        Movie named = open(LabFiles.write(folder.resolve("day2_9_6_7_uint16_2.33FPS.raw"), pixels));
        assertWhole(named);
        assertThat(warnings(named)).containsExactly("shape_from_name");
        assertThat(named.info().calibration().frameIntervalS()).isNaN();

        assertThat(open(LabFiles.write(folder.resolve("gold_3x3_uint16.bin"), pixels))
                        .info()
                        .frames())
                .isEqualTo(42);
        assertRefused(LabFiles.write(folder.resolve("gold_7x6_uint16.bin"), pixels), "size is not known");
        assertRefused(LabFiles.write(folder.resolve("a_10_6_7_uint16.raw"), pixels), "truncated");
    }

    @Test
    void aNameWithWidthBeforeHeightIsCaughtByThePixels() throws IOException {
        byte[] stripes = new byte[30 * 20 * 24];
        IntStream.range(0, stripes.length).forEach(i -> stripes[i] = (byte) (i % 24 * 5 + i / 480));

        assertThat(open(LabFiles.write(folder.resolve("30_20_24_uint8.raw"), stripes))
                        .info()
                        .width())
                .isEqualTo(24);
        assertRefused(LabFiles.write(folder.resolve("30_24_20_uint8.raw"), stripes), "in that order");
    }

    @Test
    void aSettingThatHasNoEffectIsSaid() throws IOException {
        assertThat(warnings(open(npy("tyx"), "axes", "tyx", "big_endian", true)))
                .containsExactly("idle_big_endian");
        Path tiff = folder.resolve("a.tif");
        ImagePlusMovies.save(open(npy("tyx")), tiff);
        assertThat(warnings(open(tiff, "axes", "yxt"))).contains("idle_axes");
    }

    @Test
    void aBatchFindsThemAndItsSettingsComeBack() throws IOException {
        Path movie = npy("tyx");
        assertThat(Batch.moviesIn(folder)).containsExactly(movie);
        assertThat(FileNames.stem(movie)).isEqualTo("tyx");

        Settings settings = Settings.defaults().with("dataset", "Day 1/\"A\"").with("axes", "yxt");
        SettingsFile.write(settings, folder);
        assertThat(SettingsFile.read(folder.resolve(SettingsFile.NAME)))
                .isEqualTo(settings)
                .isNotEqualTo(settings.with("dataset", "day 1/\"a\""));
        assertThat(settings.with("dataset", "only").with("axes", "auto")).isEqualTo(Settings.defaults());
    }
}
