package myosintracker.io.tiff;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myosintracker.io.planes.FileNames;
import org.jspecify.annotations.Nullable;

/** NDTiff's list of images. It alone holds their axes where the Python library wrote them. */
public final class NdTiffIndex {
    public static final String NAME = "NDTiff.index";

    /** The pixels' address, then seven more numbers that the TIFF repeats. */
    private static final int NUMBERS_BYTES = 32;

    private static final int MOST_TEXT_BYTES = 1 << 16;

    private NdTiffIndex() {}

    /**
     * By file name and the address of the pixels; null where the index beside the files is absent or not theirs. After a
     * crash it ends in zeros, or within an entry.
     */
    static @Nullable Map<String, Map<Long, PageNote.Place>> beside(List<Path> stacks) throws IOException {
        Path index = stacks.get(0).resolveSibling(NAME);
        if (!isStack(stacks.get(0)) || !Files.isRegularFile(index)) {
            return null;
        }
        Map<String, Map<Long, PageNote.Place>> places = new HashMap<>();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(index))) {
            while (true) {
                PageNote.Place place = MicroManagerNotes.place(text(in));
                String name = text(in);
                byte[] numbers = in.readNBytes(NUMBERS_BYTES);
                if (place == null || name.isEmpty() || numbers.length < NUMBERS_BYTES) {
                    boolean isTheirs = places.isEmpty()
                            || stacks.stream().map(FileNames::fileName).anyMatch(places::containsKey);
                    return isTheirs ? places : null;
                }
                places.computeIfAbsent(name, unused -> new HashMap<>()).put(firstNumber(numbers), place);
            }
        }
    }

    static boolean isStack(Path file) {
        return NamedParts.isMicroManagerStack(file) && !FileNames.fileName(file).contains("MMStack");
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
