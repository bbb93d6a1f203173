package myosintracker.io.hdf5.codecs;

import com.github.luben.zstd.Zstd;
import java.util.zip.DataFormatException;

/** Zstandard, which Refeyn's program uses and jhdf lacks. A class apart, so that only such files need its library. */
public final class ZstdChunks {
    private ZstdChunks() {}

    public static byte[] unpacked(byte[] packed, int size) throws DataFormatException {
        byte[] bytes = new byte[size];
        if (Zstd.decompress(bytes, packed) != size) {
            throw new DataFormatException();
        }
        return bytes;
    }
}
