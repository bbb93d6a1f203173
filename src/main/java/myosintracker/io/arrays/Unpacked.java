package myosintracker.io.arrays;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;

/** A compressed stream can only be read from its start, so it is unpacked once: into a temporary file, unless it is small. */
final class Unpacked {
    private static final int MOST_BYTES_IN_MEMORY = 1 << 22;
    private static final int BUFFER_BYTES = 1 << 16;

    private Unpacked() {}

    /** The rest of a stream, which must be {@code length} bytes. Reaching its end makes it verify its checksum. */
    static ByteSource of(InputStream stream, long length, Path origin) throws IOException {
        if (length >= 0 && length <= MOST_BYTES_IN_MEMORY) {
            byte[] bytes = stream.readNBytes((int) length + 1);
            requireLength(bytes.length, length, origin);
            return ByteSource.of(bytes);
        }
        RandomAccessFile scratch = scratchFile(origin);
        try {
            byte[] buffer = new byte[BUFFER_BYTES];
            long total = 0;
            for (int count = stream.read(buffer); count >= 0 && total <= length; count = stream.read(buffer)) {
                write(scratch, buffer, count, origin);
                total += count;
            }
            requireLength(total, length, origin);
        } catch (IOException | InputException e) {
            scratch.close();
            throw e;
        }
        // Java closes the file once the movie is out of use, which frees its room on the disk.
        return (offset, into) -> {
            synchronized (scratch) {
                scratch.seek(offset);
                scratch.readFully(into);
            }
        };
    }

    private static RandomAccessFile scratchFile(Path origin) {
        try {
            File name = Files.createTempFile("myosin-tracker-", ".pixels").toFile();
            RandomAccessFile scratch = new RandomAccessFile(name, "rw");
            // Windows cannot delete an open file.
            if (!name.delete()) {
                name.deleteOnExit();
            }
            return scratch;
        } catch (IOException e) {
            throw noRoom(origin, e);
        }
    }

    private static void write(RandomAccessFile scratch, byte[] buffer, int count, Path origin) {
        try {
            scratch.write(buffer, 0, count);
        } catch (IOException e) {
            throw noRoom(origin, e);
        }
    }

    private static InputException noRoom(Path origin, IOException cause) {
        return new InputException(
                origin + " is compressed as a whole, and cannot be unpacked into "
                        + System.getProperty("java.io.tmpdir")
                        + ". Make room there, choose another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER, or save it uncompressed.",
                cause);
    }

    private static void requireLength(long found, long length, Path origin) {
        if (found != length) {
            throw BinaryFile.damaged(
                    origin,
                    "its compressed array is " + (found < length ? "shorter" : "longer") + " than its header says");
        }
    }
}
