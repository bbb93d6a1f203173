package myosintracker.io.planes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import myosintracker.common.InputException;
import myosintracker.movie.Frame;

/** One image in a file, not yet read. */
public record Plane(Path file, int width, int height, Pixels pixels) {
    private static final int LONGEST_SIDE_PX = 65_536;
    private static final int USUAL_SCRATCH_BYTES = 1 << 18;

    @FunctionalInterface
    public interface Pixels {
        /** {@code scratch} holds at least one row of 64-bit samples. */
        void read(Frame into, ByteBuffer scratch) throws IOException;
    }

    public static void checkSize(Path file, long width, long height) {
        if (Math.min(width, height) < 1
                || Math.max(width, height) > LONGEST_SIDE_PX
                || width * height > Frame.MAX_PIXELS) {
            throw new InputException(file + " claims frames of " + width + " x " + height + " px; the limit is "
                    + LONGEST_SIDE_PX + " px a side and " + Frame.MAX_PIXELS
                    + " pixels (16384 x 16384). The header is probably damaged: copy or export the file again.");
        }
    }

    /** A plane whose samples follow each other from {@code offset} on, uncompressed. */
    public static Plane raw(Path path, int width, int height, long offset, SampleType type, ByteOrder order) {
        return new Plane(path, width, height, (into, scratch) -> {
            int rowBytes = width * type.bytes();
            int rowsAtOnce = scratch.capacity() / rowBytes;
            try (BinaryFile file = new BinaryFile(path)) {
                for (int top = 0; top < height; top += rowsAtOnce) {
                    int rows = Math.min(rowsAtOnce, height - top);
                    file.fill(scratch.clear().limit(rows * rowBytes).order(order), offset + (long) top * rowBytes);
                    type.decodeRows(scratch, into, top, rows);
                }
            }
        });
    }

    public boolean hasSizeOf(Plane other) {
        return width == other.width && height == other.height;
    }

    public int scratchBytes() {
        return Math.max(USUAL_SCRATCH_BYTES, Double.BYTES * width);
    }

    /** The same plane with each stored value turned into the one that it stands for. */
    public Plane mapped(DoubleUnaryOperator value) {
        return new Plane(file, width, height, (into, scratch) -> {
            pixels.read(into, scratch);
            for (int y = 0; y < height; y++) {
                float[] row = into.row(y);
                for (int x = 0; x < width; x++) {
                    row[x] = (float) value.applyAsDouble(row[x]);
                }
            }
        });
    }
}
