package myosintracker.io.hdf5.jhdf;

import io.jhdf.Constants;
import io.jhdf.Superblock;
import io.jhdf.Utils;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;

/**
 * What jhdf reads a file's structure through. Its own storage allocates whatever length a header claims, and follows a
 * loop of addresses for ever; this one checks each length first, and allows a bounded total.
 */
final class Hdf5Storage implements HdfBackingStorage {
    /** jhdf asks for more than some blocks hold, which at a file's end is more than there is. */
    private static final int MOST_OVERSHOOT_BYTES = 4096;

    /** It reads some blocks several times. */
    private static final int MOST_PASSES = 8;

    private static final int LEAST_ALLOWANCE_BYTES = 1 << 20;

    private final BinaryFile file;
    private final Superblock superblock;
    private long allowedBytes;

    Hdf5Storage(BinaryFile file, Superblock superblock) {
        this.file = file;
        this.superblock = superblock;
        allowedBytes = Math.min(
                LEAST_ALLOWANCE_BYTES + MOST_PASSES * file.size(),
                Runtime.getRuntime().maxMemory() / 8);
    }

    BinaryFile file() {
        return file;
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        return map(address, length);
    }

    @Override
    public ByteBuffer map(long address, long length) {
        return mapNoOffset(address < 0 ? address : address + getUserBlockSize(), length);
    }

    @Override
    public ByteBuffer mapNoOffset(long address, long length) {
        if (address < 0
                || address >= file.size()
                || length < 0
                || length - MOST_OVERSHOOT_BYTES > file.size() - address) {
            throw file.damaged("its structure points outside the file");
        }
        allowedBytes -= length;
        if (allowedBytes < 0) {
            throw tooIntricate(file.path());
        }
        ByteBuffer buffer = ByteBuffer.allocate(Math.toIntExact(length)).order(ByteOrder.LITTLE_ENDIAN);
        try {
            file.fill(buffer.limit((int) Math.min(length, file.size() - address)), address);
        } catch (IOException e) {
            throw FileErrors.unreadable(file.path(), e);
        }
        return buffer.clear();
    }

    /** A block that a checksum follows, from after its signature, which may be empty. */
    ByteBuffer verified(long address, long length, String signature) {
        ByteBuffer block = map(address, length + Integer.BYTES);
        ChecksumUtils.validateChecksum(block);
        if (!block.slice(0, signature.length()).equals(StandardCharsets.US_ASCII.encode(signature))) {
            throw file.damaged("its structure lacks a block " + signature);
        }
        return block.limit((int) length).position(signature.length());
    }

    /** The next in a buffer. */
    long address(ByteBuffer buffer) {
        int bytes = getSizeOfOffsets();
        ByteBuffer field = Utils.createSubBuffer(buffer, bytes);
        return IntStream.range(0, bytes).allMatch(i -> field.get(i) == -1)
                ? Constants.UNDEFINED_ADDRESS
                : Utils.readBytesAsUnsignedLong(field, bytes);
    }

    static InputException tooIntricate(Path file) {
        return new InputException(
                file + " is damaged, or its structure is too large for the memory that Java was given."
                        + " Copy or export the file again, or raise the memory, as with JAVA_OPTS=-Xmx4g.");
    }

    @Override
    public long getUserBlockSize() {
        return superblock.getBaseAddressByte();
    }

    @Override
    public Superblock getSuperblock() {
        return superblock;
    }

    @Override
    public FileChannel getFileChannel() {
        throw new UnsupportedOperationException("Reads must pass the checks.");
    }

    @Override
    public int getSizeOfOffsets() {
        return superblock.getSizeOfOffsets();
    }

    @Override
    public int getSizeOfLengths() {
        return superblock.getSizeOfLengths();
    }

    /** The file is its opener's to close. */
    @Override
    public void close() {}

    @Override
    public long size() {
        return file.size();
    }

    @Override
    public boolean inMemory() {
        return false;
    }
}
