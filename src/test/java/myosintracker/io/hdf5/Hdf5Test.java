package myosintracker.io.hdf5;

import static myosintracker.io.LabFiles.FRAMES;
import static myosintracker.io.LabFiles.HEIGHT;
import static myosintracker.io.LabFiles.SAMPLES;
import static myosintracker.io.LabFiles.WIDTH;
import static myosintracker.io.LabFiles.assertFrame;
import static myosintracker.io.LabFiles.assertFrames;
import static myosintracker.io.LabFiles.assertRefused;
import static myosintracker.io.LabFiles.assertWhole;
import static myosintracker.io.LabFiles.frames;
import static myosintracker.io.LabFiles.hdf5;
import static myosintracker.io.LabFiles.open;
import static myosintracker.io.LabFiles.unsigned;
import static myosintracker.io.LabFiles.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.filter.Filter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.io.LabFiles;
import myosintracker.io.MovieFiles;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.settings.SettingValues;
import net.jpountz.lz4.LZ4Factory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Hdf5Test {
    @TempDir
    Path folder;

    /** A filter for writing alone. */
    private record Packing(int getId, String getName, UnaryOperator<byte[]> packer) implements Filter {
        @Override
        public byte[] encode(byte[] data, int[] parameters) {
            return packer.apply(data);
        }

        @Override
        public byte[] decode(byte[] data, int[] parameters) {
            throw new UnsupportedOperationException();
        }
    }

    private Path filtered(Packing filter, int... parameters) {
        return hdf5(
                folder.resolve("filtered.h5"),
                root -> root.putDataset(
                        "movie",
                        frames(false),
                        unsigned()
                                .chunkDimensions(1, HEIGHT, WIDTH)
                                .filter(filter, parameters)
                                .build()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "contiguous",
                "gzip",
                "lzf",
                "skipped-filter",
                "lz4",
                "roomy",
                "growing-rows",
                "growing",
                "generous"
            })
    void everyLayoutOfH5pyGivesTheSamePixels(String name) {
        assertWhole(open(SAMPLES.resolve(name + ".h5")));
    }

    @Test
    void labelledAxesNeedNoGuess() {
        Movie movie = open(SAMPLES.resolve("labelled.h5"));
        assertWhole(movie);
        assertThat(warnings(movie)).isEmpty();
        assertThat(warnings(open(SAMPLES.resolve("labelled.h5"), "axes", "yxt")))
                .containsExactly("axes_overridden");
    }

    @Test
    void framesThatWereNeverWrittenAreNotTakenForDark() {
        Movie movie = open(SAMPLES.resolve("unwritten.h5"), "axes", "tyx");

        assertThat(movie.info().frames()).isEqualTo(FRAMES);
        assertThat(movie.info().missingFrames()).containsExactly(3);
        assertThat(movie.frame(3).row(0)[0]).isNaN();
        assertFrame(movie.frame(4), 4);
        assertThat(warnings(movie)).containsExactly("unfinished_file", "missing_frames");
    }

    /** The frames straddle two pages of the fixed index, and lie in a super block of the growing one. */
    @ParameterizedTest
    @ValueSource(strings = {"stopped-fixed.h5", "stopped-growing.h5"})
    void anIndexNeedNotHaveAllItsBlocks(String name) {
        Movie movie = open(SAMPLES.resolve(name), "axes", "tyx");

        assertThat(movie.info().frames()).isEqualTo(FRAMES);
        assertThat(movie.info().missingFrames()).containsExactly(3);
        IntStream.of(0, 2, 4, 8).forEach(t -> assertFrame(movie.frame(t), t));
        assertThat(warnings(movie)).containsExactly("unfinished_file", "unwritten_start", "missing_frames");
    }

    @ParameterizedTest
    @ValueSource(strings = {"names-old.h5", "names-new.h5"})
    void anyLetterAndAnyLinkMayNameTheMovie(String name) {
        Path file = SAMPLES.resolve(name);

        assertRefused(file, "holds 2 arrays");
        assertRefused(file, "\u03b2-actin/10 \u00b5M/movie (9 x 6 x 7)");
        for (String path : List.of(
                "\u03b1-actin/10 \u00b5M/movie",
                "\u03b1-actin/10 \u03bcM/movie",
                "/entry/absolute/movie",
                "entry/relative",
                "\u03c9")) {
            assertWhole(open(file, "dataset", path));
        }
        assertFrame(open(file, "dataset", "\u03b2-actin/10 \u00b5M/movie").frame(0), FRAMES - 1);
        assertRefused(file, "no such array", "dataset", "entry/loop");
    }

    @Test
    void binaryNotesATableAndANamedTypeAreNoObstacle() {
        Movie movie = open(SAMPLES.resolve("annotated.h5"));

        assertWhole(movie);
        assertThat(warnings(movie)).isEmpty();
    }

    @Test
    void numberedImagesRivalAStackUnlessTheyAreFew() {
        IntFunction<Path> beside = images -> hdf5(folder.resolve("beside.h5"), root -> {
            root.putDataset("stack", frames(false), unsigned().build());
            IntStream.range(0, images)
                    .forEach(t -> root.putDataset(
                            "image" + t, frames(false)[t], unsigned().build()));
        });

        assertRefused(beside.apply(5), "stack (9 x 6 x 7), image* (5 x 6 x 7)");
        assertFrames(open(beside.apply(5), "dataset", "image*"), 5);
        assertWhole(open(beside.apply(4)));
    }

    @Test
    void roomThatWasNeverFilledIsNoPartOfTheMovie() {
        short[][][] reserved = new short[20][HEIGHT][WIDTH];
        System.arraycopy(frames(false), 0, reserved, 0, FRAMES);
        Movie movie = open(
                hdf5(
                        folder.resolve("reserved.h5"),
                        root -> root.putDataset("movie", reserved, unsigned().build())),
                "axes",
                "tyx");

        assertWhole(movie);
        assertThat(warnings(movie)).containsExactly("unfinished_file");
    }

    @Test
    void severalMoviesNeedAChoice() {
        Path file = hdf5(folder.resolve("two.h5"), root -> {
            root.putDataset("background", frames(false)[0]);
            root.putDataset("raw", frames(true));
            root.putGroup("day 1")
                    .putDataset("Contrast", frames(false), unsigned().build());
        });

        assertRefused(file, "holds 2 arrays");
        assertRefused(file, "day 1/Contrast (9 x 6 x 7)");
        assertWhole(open(file, "dataset", "/day 1/Contrast"));
        assertThat(open(file, "dataset", "background").info().frames()).isEqualTo(1);
    }

    @Test
    void aDatasetForEachFrameIsReadByNumber() {
        IntFunction<Path> numbered = last -> hdf5(folder.resolve("numbered.h5"), root -> {
            root.putDataset("dark", frames(false)[0]);
            for (int t = 0; t < FRAMES; t++) {
                root.putDataset(
                        "cam2 frame" + (t == FRAMES - 1 ? last : t + 5),
                        frames(false)[t],
                        unsigned().build());
            }
        });

        assertWhole(open(numbered.apply(13)));
        assertThat(warnings(open(numbered.apply(13), "dataset", "cam2 frame*"))).containsExactly("numbered_images");
        assertRefused(numbered.apply(14), "some are missing");
    }

    @Test
    void aLinkIntoAnotherFileIsNeitherFollowedNorPassedOver() {
        assertRefused(SAMPLES.resolve("linked.h5"), "raw (a link into elsewhere.h5)");
        assertWhole(open(SAMPLES.resolve("linked.h5"), "dataset", "movie"));
    }

    @Test
    void aFilterThatIsNotReadIsNamed() {
        assertRefused(SAMPLES.resolve("scale-offset.h5"), "scale-offset (number 6)");
        assertRefused(filtered(new Packing(32_001, "x", bytes -> bytes)), "Blosc (number 32001)");
        assertRefused(filtered(new Packing(40_000, "ours", bytes -> bytes)), "ours (number 40000)");
    }

    @Test
    void aChangedPixelFailsItsChecksum() {
        // Words 0x0102 and 0x0304: their sum is 0x0406, and the sum of the running sums 0x0508.
        UnaryOperator<byte[]> sound = unused -> new byte[] {1, 2, 3, 4, 6, 4, 8, 5};
        UnaryOperator<byte[]> swapped = unused -> new byte[] {3, 4, 1, 2, 6, 4, 8, 5};
        Function<UnaryOperator<byte[]>, Path> file = packer -> hdf5(
                folder.resolve("sum.h5"),
                root -> root.putDataset(
                        "image",
                        new byte[2][2],
                        unsigned()
                                .chunkDimensions(2, 2)
                                .filter(new Packing(3, "fletcher32", packer))
                                .build()));

        assertThat(open(file.apply(sound), "dataset", "image", "axes", "yx")
                        .frame(0)
                        .row(1))
                .containsExactly(3, 4);
        assertRefused(file.apply(swapped), "checksum", "dataset", "image", "axes", "yx");
    }

    /** 42 samples are a block of 32, a block of 8, and 2 that stay as they are. */
    @Test
    void bitshuffleEndsInAShortBlockAndLooseSamples() {
        assertWhole(open(filtered(
                new Packing(32_008, "bitshuffle", bytes -> {
                    ByteBuffer out =
                            ByteBuffer.allocate(1000).putLong(bytes.length).putInt(64);
                    BitSet bits = BitSet.valueOf(bytes);
                    for (int[] block : new int[][] {{0, 32}, {32, 8}}) {
                        BitSet planes = new BitSet();
                        IntStream.range(0, 16 * block[1])
                                .forEach(i -> planes.set(i, bits.get(16 * (block[0] + i % block[1]) + i / block[1])));
                        byte[] packed = LZ4Factory.safeInstance()
                                .fastCompressor()
                                .compress(Arrays.copyOf(planes.toByteArray(), 2 * block[1]));
                        out.putInt(packed.length).put(packed);
                    }
                    return Arrays.copyOf(out.put(bytes, 80, 4).array(), out.position());
                }),
                0,
                4,
                2,
                32,
                2)));
    }

    @Test
    void aTruncatedFileIsRefused() throws IOException {
        assertRefused(LabFiles.cut(Files.copy(SAMPLES.resolve("gzip.h5"), folder.resolve("cut.h5")), 1), "truncated");
    }

    @Test
    void aTreeThatHoldsItselfIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(SAMPLES.resolve("gzip.h5"));
        int node = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("TREE\1");
        // The level, and after 24 bytes of header and 40 of key the first child.
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(node + 5, (byte) 1)
                .putLong(node + 64, node);

        assertRefused(Files.write(folder.resolve("loop.h5"), bytes), "damaged");
    }

    @Test
    void withoutJhdfOnlyHdf5IsRefused() throws Exception {
        String libraries = "(io\\.jhdf|net\\.jpountz|com\\.github|org\\.slf4j)\\..*";

        assertThat(openLacking(libraries, "v7.mat")).isNotNull();
        assertThatThrownBy(() -> openLacking(libraries, "gzip.h5"))
                .cause()
                .hasMessageContaining("needs the library jhdf, which is not installed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"storage.HdfBackingStorage", "LocalHeap", "btree.BTreeV1"})
    void aJhdfThatLacksAnInternalClassIsToldFromADamagedFile(String gone) {
        assertThatThrownBy(() -> openLacking("io.jhdf." + gone, "gzip.h5"))
                .cause()
                .hasMessageContainingAll("jhdf, which is installed in a version that does not fit", "jars folder");
    }

    /** Loads the product and jhdf anew, without the classes whose names match. */
    private static Object openLacking(String classes, String sample) throws Exception {
        URL[] sources = Stream.of(MovieFiles.class, Filter.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(sources, Hdf5Test.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.matches(classes)) {
                    throw new ClassNotFoundException(name);
                }
                if (!name.matches("(myosintracker|io\\.jhdf)\\..*")) {
                    return super.loadClass(name, resolve);
                }
                Class<?> loaded = findLoadedClass(name);
                return loaded == null ? findClass(name) : loaded;
            }
        }) {
            Object settings = loader.loadClass(Settings.class.getName())
                    .getMethod("defaults")
                    .invoke(null);
            return loader.loadClass(MovieFiles.class.getName())
                    .getMethod("open", Path.class, loader.loadClass(SettingValues.class.getName()))
                    .invoke(null, SAMPLES.resolve(sample), settings);
        }
    }
}
