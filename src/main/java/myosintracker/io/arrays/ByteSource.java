package myosintracker.io.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import myosintracker.io.planes.BinaryFile;

/** Bytes that any thread may read at any position. Nothing needs closing. */
@FunctionalInterface
public interface ByteSource {
    void read(long offset, byte[] into) throws IOException;

    /** A file, counted from {@code start}. */
    static ByteSource of(Path path, long start) {
        return (offset, into) -> {
            try (BinaryFile file = new BinaryFile(path)) {
                file.fill(ByteBuffer.wrap(into), start + offset);
            }
        };
    }

    static ByteSource of(byte[] bytes) {
        return (offset, into) -> System.arraycopy(bytes, (int) offset, into, 0, into.length);
    }

    default ByteSource from(long start) {
        return (offset, into) -> read(start + offset, into);
    }
}
