package myosintracker.io.planes;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import myosintracker.common.InputException;

/** Reads at positions that a header gave, and so checks each against the file's true length first. */
public final class BinaryFile implements AutoCloseable {
    private final Path path;
    private final FileChannel channel;
    private final long size;

    public BinaryFile(Path path) throws IOException {
        this.path = path;
        size = Files.size(path);
        channel = FileChannel.open(path);
    }

    public Path path() {
        return path;
    }

    public long size() {
        return size;
    }

    public void require(long offset, long length) {
        if (offset < 0 || length < 0 || length > size - offset) {
            throw new InputException(
                    path + " is truncated: its header points past its end at " + size
                            + " bytes. Copy or export the file again.",
                    new EOFException());
        }
    }

    /** Whether a refusal says no more than that the file ends too soon. */
    public static boolean isCutOff(InputException refusal) {
        return refusal.getCause() instanceof EOFException;
    }

    public ByteBuffer bytes(long offset, long length, ByteOrder order) throws IOException {
        require(offset, length);
        if (length > Math.min(Integer.MAX_VALUE - 8, Runtime.getRuntime().maxMemory() / 2)) {
            throw damaged("it claims a block of " + length + " bytes");
        }
        ByteBuffer buffer = ByteBuffer.allocate((int) length).order(order);
        fill(buffer, offset);
        return buffer;
    }

    public String text(long offset, int length) throws IOException {
        return new String(bytes(offset, length, ByteOrder.BIG_ENDIAN).array(), StandardCharsets.ISO_8859_1);
    }

    public void fill(ByteBuffer buffer, long offset) throws IOException {
        require(offset, buffer.remaining());
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, offset + buffer.position()) < 0) {
                throw damaged("it shrank while it was read");
            }
        }
        buffer.rewind();
    }

    public InputException damaged(String how) {
        return damaged(path, how);
    }

    public static InputException damaged(Path path, String how) {
        return new InputException(path + " is damaged: " + how + ". Copy or export the file again.");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
