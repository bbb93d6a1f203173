package myosintracker.io.hdf5.jhdf;

import io.jhdf.Constants;
import io.jhdf.Utils;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.ChunkImpl;
import io.jhdf.dataset.chunked.indexing.ChunkIndex;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * HDF5's fixed and extensible arrays of chunks. A block or a page of them exists only once one of its chunks was
 * written, which jhdf does not allow for.
 */
final class Hdf5ArrayIndex implements ChunkIndex {
    /** A signature, a version, and whether the chunks are filtered. */
    private static final int PREFIX_BYTES = 6;

    private static final int FIXED_PARAMETERS = 2;
    private static final int EXTENSIBLE_PARAMETERS = 6;
    private static final int EXTENSIBLE_STATISTICS = 6;

    private final Hdf5Storage storage;
    private final DatasetInfo largest;
    private final ByteBuffer header;
    private final boolean filtered;
    private final int entryBytes;
    private final List<Chunk> chunks = new ArrayList<>();

    private Hdf5ArrayIndex(Hdf5Storage storage, DatasetInfo largest, ByteBuffer header) {
        this.storage = storage;
        this.largest = largest;
        this.header = header.position(PREFIX_BYTES - 1);
        filtered = header.get() != 0;
        entryBytes = header.get() & 0xff;
    }

    static ChunkIndex fixed(Hdf5Storage storage, long address, DatasetInfo largest) {
        int bytes = PREFIX_BYTES + FIXED_PARAMETERS + storage.getSizeOfLengths() + storage.getSizeOfOffsets();
        Hdf5ArrayIndex index = new Hdf5ArrayIndex(storage, largest, storage.verified(address, bytes, "FAHD"));
        index.readFixed();
        return index;
    }

    static ChunkIndex extensible(Hdf5Storage storage, long address, DatasetInfo largest) {
        int bytes = PREFIX_BYTES
                + EXTENSIBLE_PARAMETERS
                + EXTENSIBLE_STATISTICS * storage.getSizeOfLengths()
                + storage.getSizeOfOffsets();
        Hdf5ArrayIndex index = new Hdf5ArrayIndex(storage, largest, storage.verified(address, bytes, "EAHD"));
        index.readExtensible();
        return index;
    }

    @Override
    public Collection<Chunk> getAllChunks() {
        return chunks;
    }

    private void readFixed() {
        long pageEntries = 1L << header.get();
        long count = Utils.readBytesAsUnsignedLong(header, storage.getSizeOfLengths());
        long address = storage.address(header);
        if (address == Constants.UNDEFINED_ADDRESS) {
            return;
        }
        if (count <= pageEntries) {
            readEntries(block(address, count * entryBytes, "FADB"), 0, count);
            return;
        }
        ByteBuffer begun = block(address, bytesFor((count - 1) / pageEntries + 1), "FADB");
        readPages(address + begun.limit() + Integer.BYTES, begun.slice(), 0, 0, count, pageEntries);
    }

    /**
     * The index block holds the first few entries. The rest lie in data blocks, in ranks that double in turn the size and the
     * number of their blocks. The index block lists the blocks of the first ranks, and a super block those of each other.
     */
    private void readExtensible() {
        int countBits = header.get();
        int ownEntries = header.get() & 0xff;
        int leastEntries = header.get() & 0xff;
        int leastBlocks = header.get() & 0xff;
        long pageEntries = 1L << header.get();
        long address = storage.address(header.position(header.limit() - storage.getSizeOfOffsets()));
        if (address == Constants.UNDEFINED_ADDRESS) {
            return;
        }
        int ranks = 1 + countBits - Integer.numberOfTrailingZeros(leastEntries);
        int ownRanks = 2 * Integer.numberOfTrailingZeros(leastBlocks);
        int addressBytes = storage.getSizeOfOffsets();
        int offsetBytes = (int) bytesFor(countBits);
        ByteBuffer index = block(
                address,
                (long) ownEntries * entryBytes + (2L * (leastBlocks - 1) + ranks - ownRanks) * addressBytes,
                "EAIB");
        readEntries(index, 0, ownEntries);
        long first = ownEntries;
        for (int rank = 0; rank < ranks; rank++) {
            long blocks = 1L << rank / 2;
            long entries = (long) leastEntries << (rank + 1) / 2;
            long pages = entries > pageEntries ? entries / pageEntries : 0;
            int bitmapBytes = Math.toIntExact(blocks * bytesFor(pages));
            long listAddress = rank < ownRanks ? address : storage.address(index);
            if (listAddress != Constants.UNDEFINED_ADDRESS) {
                ByteBuffer list = rank < ownRanks
                        ? index
                        : skipped(
                                block(listAddress, offsetBytes + bitmapBytes + blocks * addressBytes, "EASB"),
                                offsetBytes);
                ByteBuffer begun = Utils.createSubBuffer(list, bitmapBytes);
                for (long number = 0; number < blocks; number++) {
                    long at = storage.address(list);
                    if (at == Constants.UNDEFINED_ADDRESS) {
                        continue;
                    }
                    ByteBuffer data = block(at, offsetBytes + (pages > 0 ? 0 : entries * entryBytes), "EADB");
                    if (pages > 0) {
                        readPages(
                                at + data.limit() + Integer.BYTES,
                                begun,
                                number * pages,
                                first + number * entries,
                                entries,
                                pageEntries);
                    } else {
                        readEntries(skipped(data, offsetBytes), first + number * entries, entries);
                    }
                }
            }
            first += blocks * entries;
        }
    }

    /** @param begun a bit for each page, the highest of a byte first */
    private void readPages(long address, ByteBuffer begun, long firstBit, long first, long count, long pageEntries) {
        for (long page = 0; page * pageEntries < count; page++) {
            long bit = firstBit + page;
            if ((begun.get((int) (bit / Byte.SIZE)) << bit % Byte.SIZE & 0x80) != 0) {
                long entries = Math.min(pageEntries, count - page * pageEntries);
                readEntries(
                        storage.verified(
                                address + page * (pageEntries * entryBytes + Integer.BYTES), entries * entryBytes, ""),
                        first + page * pageEntries,
                        entries);
            }
        }
    }

    private void readEntries(ByteBuffer entries, long first, long count) {
        for (long number = first; number < first + count; number++) {
            ByteBuffer entry = Utils.createSubBuffer(entries, entryBytes);
            long address = storage.address(entry);
            if (address != Constants.UNDEFINED_ADDRESS) {
                int bytes = filtered
                        ? Utils.readBytesAsUnsignedInt(entry, entry.remaining() - Integer.BYTES)
                        : largest.getChunkSizeInBytes();
                long[] corner = Utils.chunkIndexToChunkOffset(
                        number, largest.getChunkDimensions(), largest.getDatasetDimensions());
                chunks.add(new ChunkImpl(address, bytes, corner, BitSet.valueOf(entry)));
            }
        }
    }

    /** From after its prefix and the header's address. */
    private ByteBuffer block(long address, long contentBytes, String signature) {
        int start = PREFIX_BYTES + storage.getSizeOfOffsets();
        return storage.verified(address, start + contentBytes, signature).position(start);
    }

    private static ByteBuffer skipped(ByteBuffer buffer, int bytes) {
        return buffer.position(buffer.position() + bytes);
    }

    private static long bytesFor(long bits) {
        return (bits + Byte.SIZE - 1) / Byte.SIZE;
    }
}
