package myosintracker.io.hdf5.codecs;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import net.jpountz.lz4.LZ4Factory;

/** The framing that HDF5's LZ4 and bitshuffle filters share: the total, the size of a block, then each block with its length. */
public final class Lz4Blocks {
    private Lz4Blocks() {}

    public static int blockBytes(byte[] packed) {
        return ByteBuffer.wrap(packed).getInt(Long.BYTES);
    }

    /** A block that LZ4 did not shrink is stored as it is. */
    public static byte[] plain(byte[] packed, int size) throws DataFormatException {
        return unpacked(packed, size, size, true);
    }

    /** The samples after the last multiple of eight follow the blocks as they are. */
    public static byte[] bitShuffled(byte[] packed, int size, int sampleBytes) throws DataFormatException {
        return unpacked(packed, size, size - size % (Byte.SIZE * sampleBytes), false);
    }

    private static byte[] unpacked(byte[] packed, int size, int sizeInBlocks, boolean mayBeStored)
            throws DataFormatException {
        ByteBuffer from = ByteBuffer.wrap(packed);
        if (from.getLong() != size || from.getInt() < 1) {
            throw new DataFormatException();
        }
        byte[] bytes = new byte[size];
        for (int filled = 0; filled < sizeInBlocks; ) {
            int wanted = Math.min(blockBytes(packed), sizeInBlocks - filled);
            int length = from.getInt();
            if (mayBeStored && length == wanted) {
                System.arraycopy(packed, from.position(), bytes, filled, length);
            } else if (LZ4Factory.safeInstance()
                            .safeDecompressor()
                            .decompress(packed, from.position(), length, bytes, filled, wanted)
                    != wanted) {
                throw new DataFormatException();
            }
            from.position(from.position() + length);
            filled += wanted;
        }
        from.get(bytes, sizeInBlocks, size - sizeInBlocks);
        return bytes;
    }
}
