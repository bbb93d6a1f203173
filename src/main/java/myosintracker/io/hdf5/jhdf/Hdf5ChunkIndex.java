package myosintracker.io.hdf5.jhdf;

import io.jhdf.Constants;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ChunkIndex;
import io.jhdf.dataset.chunked.indexing.ImplicitChunkIndex;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.arrays.ChunkedArray;

/**
 * Where a dataset's chunks lie. HDF5 numbers the chunks of its array indices by the dataset's largest shape, with an
 * unlimited axis first. The readers of indices are given that shape.
 */
final class Hdf5ChunkIndex {
    private static final long UNLIMITED = -1;

    private final Hdf5Dataset dataset;
    private final Hdf5Storage storage;
    private final long[] shape;
    private final long[] chunkShape;
    private final int chunkBytes;
    private final Map<Long, ChunkedArray.Chunk> chunks = new HashMap<>();

    private Hdf5ChunkIndex(Hdf5Dataset dataset, long[] chunkShape, int chunkBytes) {
        this.dataset = dataset;
        this.chunkShape = chunkShape;
        this.chunkBytes = chunkBytes;
        storage = dataset.storage();
        shape = dataset.shape();
    }

    static Map<Long, ChunkedArray.Chunk> read(Hdf5Dataset dataset, long[] chunkShape, int chunkBytes) {
        Hdf5ChunkIndex index = new Hdf5ChunkIndex(dataset, chunkShape, chunkBytes);
        if (dataset.layout() instanceof ChunkedDataLayoutMessage old) {
            index.readOldTree(old);
        } else {
            index.readNewIndex((ChunkedDataLayoutMessageV4) dataset.layout());
        }
        return index.chunks;
    }

    private void readOldTree(ChunkedDataLayoutMessage layout) {
        if (layout.getBTreeAddress() != Constants.UNDEFINED_ADDRESS) {
            for (Chunk chunk : BTreeV1.createDataBTree(storage, layout.getBTreeAddress(), shape.length)
                    .getChunks()) {
                // This tree has no checksums, and HDF5 leaves no chunk in it beyond the shape.
                if (!add(chunk, chunk.getChunkOffset())) {
                    throw damaged();
                }
            }
        }
    }

    private void readNewIndex(ChunkedDataLayoutMessageV4 layout) {
        long address = layout.getAddress();
        if (address == Constants.UNDEFINED_ADDRESS) {
            return;
        }
        long[] limits = dataset.limits();
        boolean extensible = layout.getIndexingType() == ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX;
        int[] axes = IntStream.range(0, shape.length)
                .boxed()
                .sorted(Comparator.comparing(axis -> !(extensible && limits[axis] == UNLIMITED)))
                .mapToInt(Integer::intValue)
                .toArray();
        DatasetInfo largest = new DatasetInfo(
                chunkBytes,
                Arrays.stream(axes)
                        .mapToLong(axis -> limits[axis] == UNLIMITED ? shape[axis] : limits[axis])
                        .toArray(),
                Arrays.stream(axes).map(axis -> (int) chunkShape[axis]).toArray());
        ChunkIndex index =
                switch (layout.getIndexingType()) {
                    case ChunkedDataLayoutMessageV4.SINGLE_CHUNK_INDEX -> new SingleChunkIndex(layout, largest);
                    case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX -> new ImplicitChunkIndex(address, largest);
                    case ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX ->
                        Hdf5ArrayIndex.fixed(storage, address, largest);
                    case ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX ->
                        Hdf5ArrayIndex.extensible(storage, address, largest);
                    default -> new BTreeIndex(storage, address, largest);
                };
        for (Chunk chunk : index.getAllChunks()) {
            long[] corner = new long[shape.length];
            long[] permuted = chunk.getChunkOffset();
            for (int i = 0; i < axes.length; i++) {
                corner[axes[i]] = permuted[i];
            }
            if (chunk.getAddress() != Constants.UNDEFINED_ADDRESS) {
                add(chunk, corner);
            }
        }
    }

    /** False if it lies beyond the shape. */
    private boolean add(Chunk chunk, long[] corner) {
        long offset = chunk.getAddress() + storage.getUserBlockSize();
        storage.file().require(offset, chunk.getSize());
        if (IntStream.range(0, shape.length).anyMatch(axis -> corner[axis] < 0 || corner[axis] >= shape[axis])) {
            return false;
        }
        long[] mask = chunk.getFilterMask().toLongArray();
        ChunkedArray.Chunk stored =
                new ChunkedArray.Chunk(offset, chunk.getSize(), mask.length == 0 ? 0 : (int) mask[0]);
        if (IntStream.range(0, shape.length).anyMatch(axis -> corner[axis] % chunkShape[axis] != 0)
                || chunks.put(ChunkedArray.number(corner, chunkShape, shape), stored) != null) {
            throw damaged();
        }
        return true;
    }

    private InputException damaged() {
        return storage.file().damaged("the chunks of " + dataset.name() + " do not fit its shape");
    }
}
