package myosintracker.io.tdms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import myosintracker.io.LabFiles;

/** Writes TDMS segment by segment, with channels of uint16. */
public final class TdmsWriter {
    static final int METADATA = 1 << 1;
    static final int NEW_LIST = 1 << 2;
    static final int INTERLEAVED = 1 << 5;
    static final int BIG_ENDIAN = 1 << 6;
    static final int NO_VALUES = -1;
    static final int SAME_INDEX = 0;
    static final String CAMERA = "/'img'/'cam1'";
    static final int PIXELS = LabFiles.HEIGHT * LabFiles.WIDTH;
    static final Map<String, Object> PROPERTIES = new TreeMap<>(Map.of(
            "Image size",
            LabFiles.HEIGHT,
            "Image size 2",
            (double) LabFiles.WIDTH,
            "Frame rate ( before binning )",
            "50.0",
            "Bin frame size",
            10));

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** @param values in a chunk, or {@link #NO_VALUES} or {@link #SAME_INDEX} */
    record Entry(String path, int values, Map<String, Object> properties) {
        Entry(String path, int values) {
            this(path, values, Map.of());
        }
    }

    /** The movie's pixels in a row. */
    static IntStream pixels(int from, int to) {
        return IntStream.range(from, to)
                .map(i -> LabFiles.value(i / PIXELS, i % PIXELS / LabFiles.WIDTH, i % LabFiles.WIDTH));
    }

    static IntStream noise(int count) {
        return IntStream.range(0, count);
    }

    /**
     * Every way in which segments may follow each other. None but the last ends with a frame, since a file that is cut there
     * is a valid shorter one.
     */
    public static TdmsWriter varied() {
        String other = "/'Timestamp'/'cam1'";
        return new TdmsWriter()
                .segment(
                        METADATA | NEW_LIST,
                        List.of(new Entry("/", NO_VALUES), new Entry(CAMERA, 31, PROPERTIES)),
                        pixels(0, 62))
                .segment(0, List.of(), pixels(62, 93))
                .segment(BIG_ENDIAN, List.of(), pixels(93, 124))
                .segment(METADATA, List.of(new Entry(other, 5)), pixels(124, 155), noise(5), pixels(155, 186), noise(5))
                .segment(METADATA, List.of(new Entry(CAMERA, NO_VALUES)), noise(50))
                .segment(
                        METADATA | NEW_LIST,
                        List.of(new Entry(other, SAME_INDEX), new Entry(CAMERA, SAME_INDEX)),
                        noise(5),
                        pixels(186, 217))
                .segment(
                        METADATA | INTERLEAVED | BIG_ENDIAN,
                        List.of(new Entry(other, 31)),
                        pixels(217, 279).flatMap(value -> IntStream.of(7, value)))
                .segment(METADATA | NEW_LIST, List.of(new Entry(CAMERA, 99)), pixels(279, 378));
    }

    TdmsWriter segment(int contents, List<Entry> entries, IntStream... values) {
        ByteOrder order = (contents & BIG_ENDIAN) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        ByteBuffer body = ByteBuffer.allocate(1 << 12).order(order);
        if ((contents & METADATA) != 0) {
            body.putInt(entries.size());
            entries.forEach(entry -> put(body, entry));
        }
        int metadataBytes = body.position();
        Arrays.stream(values).forEach(run -> run.forEach(value -> body.putShort((short) value)));
        ByteBuffer leadIn = ByteBuffer.allocate(28).order(ByteOrder.LITTLE_ENDIAN);
        leadIn.put("TDSm".getBytes(StandardCharsets.US_ASCII)).putInt(contents | 1 << 3);
        out.writeBytes(leadIn.order(order)
                .putInt(4713)
                .putLong(body.position())
                .putLong(metadataBytes)
                .array());
        out.write(body.array(), 0, body.position());
        return this;
    }

    public Path to(Path file) throws IOException {
        return Files.write(file, out.toByteArray());
    }

    private static void put(ByteBuffer body, Entry entry) {
        put(body, entry.path);
        if (entry.values > 0) {
            body.putInt(20).putInt(6).putInt(1).putLong(entry.values);
        } else {
            body.putInt(entry.values);
        }
        body.putInt(entry.properties.size());
        entry.properties.forEach((key, value) -> {
            put(body, key);
            if (value instanceof String text) {
                put(body.putInt(0x20), text);
            } else if (value instanceof Integer whole) {
                body.putInt(3).putInt(whole);
            } else {
                body.putInt(10).putDouble((Double) value);
            }
        });
    }

    private static void put(ByteBuffer body, String text) {
        body.putInt(text.length()).put(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
