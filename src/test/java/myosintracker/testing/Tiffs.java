package myosintracker.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import myosintracker.common.Workers;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/** Writes TIFF files tag by tag, so that tests can make every layout, and damaged ones. */
public final class Tiffs {
    private final ByteOrder order;
    private final boolean big;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final List<long[]> links = new ArrayList<>();
    private long nextLinkAt;

    /** A tag's value as it is stored, which may be more than its type and count declare. */
    public record Raw(int type, long count, byte[] bytes) {}

    public Tiffs(ByteOrder order, boolean big) {
        this.order = order;
        this.big = big;
        bytes.writeBytes((order == ByteOrder.LITTLE_ENDIAN ? "II" : "MM").getBytes(StandardCharsets.US_ASCII));
        number(big ? 43 : 42, 2);
        if (big) {
            number(8, 2);
            number(0, 2);
        }
        nextLinkAt = bytes.size();
        number(0, word());
    }

    /** As ImageJ saves a stack past 4 GB: one page, with all frames in a row behind it. Streams the movie. */
    public static void writeMovie(Movie movie, Path file) throws IOException {
        MovieInfo info = movie.info();
        Map<Integer, Object> tags = greyTags(info.width(), info.height(), 32, 3);
        tags.put(
                270,
                "ImageJ=1.54p\nimages=" + info.frames() + "\nframes=" + info.frames() + "\nunit=micron\nfinterval="
                        + info.calibration().frameIntervalS() + "\n");
        tags.put(282, 1 / info.calibration().pixelWidthUm());
        tags.put(283, 1 / info.calibration().pixelHeightUm());
        tags.put(273, new long[] {1024});
        tags.put(279, new long[] {info.frameBytes()});
        Files.write(
                file,
                new Tiffs(ByteOrder.LITTLE_ENDIAN, false).page(tags, List.of()).toBytes());
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            Workers.map(info.frames(), 0, 0, () -> {
                Movie.FrameReader reader = movie.reader();
                Frame frame = Frame.sizedFor(movie);
                ByteBuffer buffer = ByteBuffer.allocate((int) info.frameBytes()).order(ByteOrder.LITTLE_ENDIAN);
                return index -> {
                    reader.read(index, frame);
                    FloatBuffer floats = buffer.clear().asFloatBuffer();
                    IntStream.range(0, info.height()).forEach(y -> floats.put(frame.row(y)));
                    try {
                        return out.getChannel().write(buffer, 1024 + index * info.frameBytes());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                };
            });
        }
    }

    /** {@code format} is 1 for unsigned, 2 for signed and 3 for floating-point samples. */
    public static Map<Integer, Object> greyTags(long width, long height, int bits, int format) {
        return new TreeMap<>(Map.of(
                256,
                new long[] {width},
                257,
                new long[] {height},
                258,
                new long[] {bits},
                262,
                new long[] {1},
                339,
                new long[] {format}));
    }

    /** Values are whole numbers, a fraction, a text or {@link Raw}. The blocks are tiles if the tags have a tile width, else strips. */
    public Tiffs page(Map<Integer, Object> given, List<byte[]> blocks) {
        Map<Integer, Object> tags = new TreeMap<>(given);
        if (!blocks.isEmpty()) {
            tags.put(
                    tags.containsKey(322) ? 324 : 273,
                    blocks.stream().mapToLong(this::append).toArray());
            tags.put(
                    tags.containsKey(322) ? 325 : 279,
                    blocks.stream().mapToLong(block -> block.length).toArray());
        }
        Map<Integer, Long> offsets = new HashMap<>();
        tags.forEach((tag, value) -> offsets.put(tag, append(encoded(value))));
        links.add(new long[] {nextLinkAt, bytes.size()});
        number(tags.size(), big ? 8 : 2);
        tags.forEach((tag, value) -> {
            byte[] data = encoded(value);
            number(tag, 2);
            Raw raw = raw(value, data);
            number(raw.type, 2);
            number(raw.count, word());
            if (data.length <= word()) {
                bytes.writeBytes(Arrays.copyOf(data, word()));
            } else {
                number(offsets.get(tag), word());
            }
        });
        nextLinkAt = bytes.size();
        number(0, word());
        return this;
    }

    /** Makes the last page point back to the first. */
    public Tiffs looped() {
        links.add(new long[] {nextLinkAt, links.get(0)[1]});
        return this;
    }

    public byte[] toBytes() {
        ByteBuffer all = ByteBuffer.wrap(bytes.toByteArray());
        links.forEach(link -> all.put((int) link[0], encodedNumber(link[1], word())));
        return all.array();
    }

    public Path write(Path file) throws IOException {
        return Files.write(file, toBytes());
    }

    /** Returns where the bytes lie. */
    public long append(byte[] data) {
        long offset = bytes.size();
        bytes.writeBytes(Arrays.copyOf(data, data.length + data.length % 2));
        return offset;
    }

    private static Raw raw(Object value, byte[] data) {
        if (value instanceof Raw raw) {
            return raw;
        }
        return value instanceof String
                ? new Raw(2, data.length, data)
                : value instanceof Double ? new Raw(5, 1, data) : new Raw(4, data.length / 4, data);
    }

    private byte[] encoded(Object value) {
        if (value instanceof Raw raw) {
            return raw.bytes;
        }
        if (value instanceof String text) {
            return (text + "\0").getBytes(StandardCharsets.UTF_8);
        }
        long[] numbers = value instanceof Double fraction
                ? new long[] {Math.round(fraction * (fraction < 1000 ? 1e6 : 1e3)), fraction < 1000 ? 1_000_000 : 1000}
                : (long[]) value;
        ByteBuffer buffer = ByteBuffer.allocate(4 * numbers.length).order(order);
        Arrays.stream(numbers).forEach(number -> buffer.putInt((int) number));
        return buffer.array();
    }

    private void number(long value, int size) {
        bytes.writeBytes(encodedNumber(value, size));
    }

    private byte[] encodedNumber(long value, int size) {
        byte[] all = ByteBuffer.allocate(8).order(order).putLong(value).array();
        return order == ByteOrder.LITTLE_ENDIAN ? Arrays.copyOf(all, size) : Arrays.copyOfRange(all, 8 - size, 8);
    }

    private int word() {
        return big ? 8 : 4;
    }
}
