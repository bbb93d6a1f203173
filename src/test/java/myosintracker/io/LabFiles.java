package myosintracker.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.movie.Caveat;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;

/** One small movie, in which no two frames, rows or columns are alike, and ways to save it. */
public final class LabFiles {
    public static final int FRAMES = 9;
    public static final int HEIGHT = 6;
    public static final int WIDTH = 7;

    /** Written by src/test/python/write_lab_samples.py. */
    public static final Path SAMPLES = Path.of("src/test/resources/lab-formats");

    private LabFiles() {}

    public static int value(int t, int y, int x) {
        return 40_000 + 40 * y + 3 * x + (7919 * t + 31 * x * y + 13 * t * t * (x + 1)) % 251;
    }

    /** With settings as key, value, key, value. */
    public static Movie open(Path file, Object... settings) {
        Settings all = Settings.defaults();
        for (int i = 0; i < settings.length; i += 2) {
            all = all.with((String) settings[i], settings[i + 1]);
        }
        return MovieFiles.open(file, all);
    }

    public static List<String> warnings(Movie movie) {
        return movie.info().warnings().stream().map(Caveat::key).toList();
    }

    public static void assertWhole(Movie movie) {
        assertFrames(movie, FRAMES);
    }

    /** Reads them backwards, as no cache expects. */
    public static void assertFrames(Movie movie, int frames) {
        assertThat(List.of(
                        movie.info().frames(),
                        movie.info().height(),
                        movie.info().width()))
                .containsExactly(frames, HEIGHT, WIDTH);
        for (int t = frames - 1; t >= 0; t--) {
            assertFrame(movie.frame(t), t);
        }
    }

    public static void assertFrame(Frame frame, int t) {
        float[] found = new float[HEIGHT * WIDTH];
        float[] expected = new float[found.length];
        for (int i = 0; i < found.length; i++) {
            found[i] = frame.row(i / WIDTH)[i % WIDTH];
            expected[i] = value(t, i / WIDTH, i % WIDTH);
        }
        assertThat(found).as("frame " + t).isEqualTo(expected);
    }

    public static void assertRefused(Path file, String cause, Object... settings) {
        assertThatThrownBy(() -> open(file, settings).frame(0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("Bio-Formats");
    }

    static int[] shape(String axes) {
        return axes.chars()
                .map(axis -> Map.of('t', FRAMES, 'y', HEIGHT, 'x', WIDTH, 'c', 2, '1', 1)
                        .get((char) axis))
                .toArray();
    }

    /** As uint16, with the last of the axes running fastest. Of two channels the second is the movie. */
    public static byte[] pixels(String axes, ByteOrder order) {
        int[] shape = shape(axes);
        ByteBuffer bytes = ByteBuffer.allocate(2 * Arrays.stream(shape).reduce(1, (a, b) -> a * b))
                .order(order);
        for (int i = 0; bytes.hasRemaining(); i++) {
            Map<Character, Integer> at = new HashMap<>(Map.of('c', 1));
            int rest = i;
            for (int axis = shape.length - 1; axis >= 0; axis--) {
                at.put(axes.charAt(axis), rest % shape[axis]);
                rest /= shape[axis];
            }
            bytes.putShort((short) (at.get('c') * value(at.get('t'), at.get('y'), at.get('x'))));
        }
        return bytes.array();
    }

    public static byte[] npyHeader(String descr, boolean fortran, int... shape) {
        String text = "{'descr': '" + descr + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                + Arrays.stream(shape).mapToObj(size -> size + ", ").collect(Collectors.joining()) + "), }\n";
        return ("\u0093NUMPY\1\0" + (char) text.length() + "\0" + text).getBytes(StandardCharsets.ISO_8859_1);
    }

    public static Path npy(Path file, String axes, boolean fortran, ByteOrder order) throws IOException {
        return write(
                file,
                npyHeader(order == ByteOrder.BIG_ENDIAN ? ">u2" : "<u2", fortran, shape(axes)),
                pixels(fortran ? new StringBuilder(axes).reverse().toString() : axes, order));
    }

    public static Path write(Path file, byte[]... parts) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            for (byte[] part : parts) {
                out.write(part);
            }
        }
        return file;
    }

    public static Path cut(Path file, int bytes) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        return Files.write(file, Arrays.copyOf(whole, whole.length - bytes));
    }

    public static Path hdf5(Path file, Consumer<WritableGroup> content) {
        try (WritableHdfFile out = HdfFile.write(file)) {
            content.accept(out);
        }
        return file;
    }

    public static DatasetCreationOptions.Builder unsigned() {
        return DatasetCreationOptions.builder().unsigned();
    }

    /** The frames at these times, plain or as differences from the frame before. */
    public static short[][][] frames(IntStream times, boolean differenced) {
        return times.mapToObj(t -> {
                    short[][] frame = new short[HEIGHT][WIDTH];
                    for (int i = 0; i < HEIGHT * WIDTH; i++) {
                        int y = i / WIDTH;
                        int x = i % WIDTH;
                        frame[y][x] = (short) (value(t, y, x) - (differenced && t > 0 ? value(t - 1, y, x) : 0));
                    }
                    return frame;
                })
                .toArray(short[][][]::new);
    }

    public static short[][][] frames(boolean differenced) {
        return frames(IntStream.range(0, FRAMES), differenced);
    }
}
