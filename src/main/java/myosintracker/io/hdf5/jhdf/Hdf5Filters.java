package myosintracker.io.hdf5.jhdf;

import io.jhdf.filter.BitShuffleFilter;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import myosintracker.common.InputException;
import myosintracker.io.hdf5.codecs.ChunkCodecs;
import myosintracker.io.hdf5.codecs.Lz4Blocks;
import myosintracker.io.hdf5.codecs.ZstdChunks;
import myosintracker.io.planes.BinaryFile;

/**
 * Undoes a dataset's filters, chunk by chunk. jhdf's own pipeline verifies no checksum, also undoes the filters that a
 * chunk was stored without, and unpacks to whatever size the data claim.
 */
final class Hdf5Filters {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER32 = 3;
    private static final int LZF = 32_000;
    private static final int LZ4 = 32_004;
    private static final int BITSHUFFLE = 32_008;
    private static final int ZSTANDARD = 32_015;
    private static final int FLETCHER_MODULUS = 65_535;

    /** Among bitshuffle's parameters. */
    private static final int BLOCK_SLOT = 3;

    private static final int COMPRESSION_SLOT = 4;

    /** As registered with the HDF Group, since a file need not name them. */
    private static final Map<Integer, String> OTHERS = Map.of(
            4, "szip", 5, "n-bit", 6, "scale-offset", 307, "bzip2", 32_001, "Blosc", 32_013, "ZFP", 32_026, "Blosc2");

    private final Path file;
    private final String name;
    private final int chunkBytes;
    private final int sampleBytes;
    private final List<FilterInfo> filters;

    Hdf5Filters(Hdf5Dataset dataset, int chunkBytes) {
        this.chunkBytes = chunkBytes;
        file = dataset.storage().file().path();
        name = dataset.name();
        sampleBytes = dataset.sampleBytes();
        filters = dataset.header().has(Hdf5Header.FILTERS)
                ? dataset.header()
                        .message(Hdf5Header.FILTERS, FilterPipelineMessage.class)
                        .getFilters()
                : List.of();
        for (FilterInfo filter : filters) {
            int id = filter.getId();
            if (id == BITSHUFFLE && parameter(filter, COMPRESSION_SLOT) > BitShuffleFilter.LZ4_COMPRESSION) {
                throw lacking("bitshuffle with Zstandard", id);
            }
            if (!Set.of(DEFLATE, SHUFFLE, FLETCHER32, LZF, LZ4, BITSHUFFLE, ZSTANDARD)
                    .contains(id)) {
                throw lacking(OTHERS.getOrDefault(id, filter.getName()), id);
            }
        }
    }

    byte[] decode(byte[] stored, int skipped) {
        List<FilterInfo> applied = IntStream.range(0, filters.size())
                .filter(i -> (skipped >> i & 1) == 0)
                .mapToObj(filters::get)
                .toList();
        byte[] bytes = stored;
        try {
            for (int i = applied.size() - 1; i >= 0; i--) {
                long checksums = applied.stream()
                        .limit(i)
                        .filter(earlier -> earlier.getId() == FLETCHER32)
                        .count();
                bytes = undo(applied.get(i), bytes, chunkBytes + (int) checksums * Integer.BYTES);
            }
        } catch (DataFormatException | RuntimeException e) {
            throw BinaryFile.damaged(
                    file, "a chunk of " + name + " cannot be unpacked, or does not match its checksum");
        } catch (LinkageError e) {
            throw Hdf5Libraries.unusable(file, e);
        }
        if (bytes.length != chunkBytes) {
            throw BinaryFile.damaged(file, "a chunk of " + name + " has the wrong size");
        }
        return bytes;
    }

    private byte[] undo(FilterInfo filter, byte[] bytes, int unpackedBytes) throws DataFormatException {
        return switch (filter.getId()) {
            case DEFLATE -> ChunkCodecs.inflated(bytes, unpackedBytes);
            case SHUFFLE -> new ByteShuffleFilter().decode(bytes, new int[] {sampleBytes});
            case FLETCHER32 -> verified(bytes);
            case LZF -> ChunkCodecs.fromLzf(bytes, unpackedBytes);
            case LZ4 -> Lz4Blocks.plain(bytes, unpackedBytes);
            case ZSTANDARD -> ZstdChunks.unpacked(bytes, unpackedBytes);
            default -> bitsUnshuffled(filter, bytes, unpackedBytes);
        };
    }

    /** jhdf misreads a last block of LZ4 that is not full, so it gets the blocks unpacked. */
    private byte[] bitsUnshuffled(FilterInfo filter, byte[] bytes, int unpackedBytes) throws DataFormatException {
        boolean packed = parameter(filter, COMPRESSION_SLOT) != BitShuffleFilter.NO_COMPRESSION;
        int blockSamples = packed ? Lz4Blocks.blockBytes(bytes) / sampleBytes : parameter(filter, BLOCK_SLOT);
        return new BitShuffleFilter()
                .decode(
                        packed ? Lz4Blocks.bitShuffled(bytes, unpackedBytes, sampleBytes) : bytes,
                        new int[] {0, 0, sampleBytes, blockSamples, BitShuffleFilter.NO_COMPRESSION});
    }

    /** Without its last four bytes, which hold two sums over big-endian words. */
    private static byte[] verified(byte[] bytes) throws DataFormatException {
        int length = bytes.length - Integer.BYTES;
        long sum = 0;
        long sumOfSums = 0;
        for (int i = 0; i < length; i += 2) {
            sum = (sum + ((bytes[i] & 0xff) << Byte.SIZE | (i + 1 < length ? bytes[i + 1] & 0xff : 0)))
                    % FLETCHER_MODULUS;
            sumOfSums += sum;
        }
        ByteBuffer stated = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (stated.getChar(length) % FLETCHER_MODULUS != sum
                || stated.getChar(length + 2) % FLETCHER_MODULUS != sumOfSums % FLETCHER_MODULUS) {
            throw new DataFormatException();
        }
        return Arrays.copyOf(bytes, length);
    }

    private static int parameter(FilterInfo filter, int slot) {
        return slot < filter.getData().length ? filter.getData()[slot] : 0;
    }

    private InputException lacking(String filter, int id) {
        return new InputException(file + " stores " + name + " with the HDF5 filter " + filter + " (number " + id
                + "), which is not read here. Copy it with gzip instead: h5repack -f GZIP=1 OLD NEW does that where the"
                + " filter's plugin is installed, and so can h5py with hdf5plugin.");
    }
}
