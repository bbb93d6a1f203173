package myosintracker.io.hdf5.codecs;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Unpacks blocks whose size is known beforehand, and fails on any other size. */
public final class ChunkCodecs {
    /** An LZF control byte below this counts literal bytes; any other starts a repeat. */
    private static final int FIRST_REPEAT = 32;

    private static final int LONG_REPEAT = 7;
    private static final int SHORTEST_REPEAT_OVER_CODE = 2;

    private ChunkCodecs() {}

    public static byte[] inflated(byte[] packed, int size) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] bytes = new byte[size];
            // The second call reads the checksum, where the first stopped short of it.
            if (inflater.inflate(bytes) != size || inflater.inflate(new byte[1]) != 0 || !inflater.finished()) {
                throw new DataFormatException();
            }
            return bytes;
        } finally {
            inflater.end();
        }
    }

    /** h5py's own compression. jhdf would need a further jar in Fiji for it. */
    public static byte[] fromLzf(byte[] packed, int size) throws DataFormatException {
        ByteBuffer from = ByteBuffer.wrap(packed);
        byte[] bytes = new byte[size];
        int filled = 0;
        while (from.hasRemaining()) {
            int control = from.get() & 0xff;
            if (control < FIRST_REPEAT) {
                from.get(bytes, filled, control + 1);
                filled += control + 1;
            } else {
                int code = control / FIRST_REPEAT;
                int end = filled + code + (code == LONG_REPEAT ? from.get() & 0xff : 0) + SHORTEST_REPEAT_OVER_CODE;
                int distance = (control % FIRST_REPEAT << Byte.SIZE | from.get() & 0xff) + 1;
                for (; filled < end; filled++) {
                    bytes[filled] = bytes[filled - distance];
                }
            }
        }
        if (filled != size) {
            throw new DataFormatException();
        }
        return bytes;
    }
}
