package myosintracker.movie.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** NDTiff's list of images. It alone holds their axes where the Python library wrote them. */
final class NdTiffIndex {
    static final String NAME = "NDTiff.index";

    /** The pixels' address, then seven more numbers that the TIFF repeats. */
    private static final int NUMBERS_BYTES = 32;

    private static final int MOST_TEXT_BYTES = 1 << 16;

    private NdTiffIndex() {}

    /**
     * By file name and the address of the pixels; empty where the index beside a file is absent or not its own. After a
     * crash it ends in zeros, or within an entry.
     */
    static Map<String, Map<Long, PageNote.Place>> beside(Path stack) throws IOException {
        Path index = stack.resolveSibling(NAME);
        if (!Files.isRegularFile(index)) {
            return Map.of();
        }
        Map<String, Map<Long, PageNote.Place>> places = new HashMap<>();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(index))) {
            while (true) {
                PageNote.Place place = MicroManagerNotes.place(text(in));
                String name = text(in);
                byte[] numbers = in.readNBytes(NUMBERS_BYTES);
                if (place == null || name.isEmpty() || numbers.length < NUMBERS_BYTES) {
                    return places.containsKey(MovieFiles.fileName(stack)) ? places : Map.of();
                }
                places.computeIfAbsent(name, unused -> new HashMap<>()).put(firstNumber(numbers), place);
            }
        }
    }

    /** Empty at the end. */
    private static String text(InputStream in) throws IOException {
        byte[] count = in.readNBytes(Integer.BYTES);
        return count.length < Integer.BYTES || firstNumber(count) > MOST_TEXT_BYTES
                ? ""
                : new String(in.readNBytes((int) firstNumber(count)), StandardCharsets.UTF_8);
    }

    private static long firstNumber(byte[] bytes) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt());
    }
}
