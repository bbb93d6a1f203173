package myosintracker.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The texts that ImageJ saves with a TIFF: a label for each slice, or the Info of a single image. */
final class ImageJLabels {
    private static final int MAGIC = 0x494a494a;
    private static final int INFO = 0x696e666f;
    private static final int LABELS = 0x6c61626c;
    private static final int MOST_HEADER_BYTES = 1024;
    private static final int MOST_TEXT_BYTES = 1 << 20;

    /** ImageJ keeps an entry for each label, and for each ROI of an overlay after them. */
    private static final int MOST_OTHER_ENTRIES = 1024;

    private ImageJLabels() {}

    /** One for each image, or none. */
    static List<@Nullable PageNote> notes(TiffDirectory first, int images) throws IOException {
        long[] lengths = first.integers(TiffTag.IMAGEJ_BYTE_COUNTS, images + MOST_OTHER_ENTRIES);
        if (lengths.length < 2
                || lengths[0] < Integer.BYTES
                || lengths[0] > MOST_HEADER_BYTES
                || !first.has(TiffTag.IMAGEJ_METADATA)) {
            return List.of();
        }
        long at = first.address(TiffTag.IMAGEJ_METADATA);
        ByteBuffer header = first.file().bytes(at, lengths[0], first.order());
        boolean isImageJs = header.getInt() == MAGIC;
        at += lengths[0];
        int entry = 1;
        while (isImageJs && header.remaining() >= 2 * Integer.BYTES) {
            int type = header.getInt();
            int count = header.getInt();
            boolean wanted = count == images && (type == LABELS || type == INFO);
            List<@Nullable PageNote> notes = new ArrayList<>();
            for (int i = 0; i < count && entry < lengths.length; i++) {
                if (wanted) {
                    notes.add(note(first, at, lengths[entry]));
                }
                at += lengths[entry++];
            }
            if (notes.size() == images && notes.get(0) != null) {
                return notes;
            }
        }
        return List.of();
    }

    private static @Nullable PageNote note(TiffDirectory first, long at, long length) throws IOException {
        return length > MOST_TEXT_BYTES
                ? null
                : PageNote.in(first.file()
                        .bytes(at, length, first.order())
                        .asCharBuffer()
                        .toString());
    }
}
