package myosintracker.io.arrays;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.SampleType;

/**
 * An array cut into blocks of one shape, each stored and compressed apart.
 *
 * @param chunks those that were written, by {@link #number}
 */
public record ChunkedArray(
        Path file,
        long[] shape,
        SampleType type,
        ByteOrder order,
        long[] chunkShape,
        Map<Long, Chunk> chunks,
        Decoder decoder)
        implements StoredArray {
    /** @param skippedFilters a bit for each filter that was not applied to it */
    public record Chunk(long offset, int bytes, int skippedFilters) {}

    @FunctionalInterface
    public interface Decoder {
        byte[] decode(byte[] stored, int skippedFilters);
    }

    /** Of the chunk with this corner, counted in the order of storage. */
    public static long number(long[] corner, long[] chunkShape, long[] shape) {
        long number = 0;
        for (int axis = 0; axis < shape.length; axis++) {
            number = number * ((shape[axis] - 1) / chunkShape[axis] + 1) + corner[axis] / chunkShape[axis];
        }
        return number;
    }

    @Override
    public long framesTogether(ArrayAxes axes) {
        return axes.time() < 0 ? 1 : chunkShape[axes.time()];
    }

    @Override
    public boolean holds(ArrayPart part) {
        long[] corner = part.firstBlock(chunkShape);
        while (chunks.containsKey(number(corner, chunkShape, shape))) {
            if (!part.nextBlock(corner, chunkShape)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void copy(Slab into) throws IOException {
        long[] corner = into.part().firstBlock(chunkShape);
        try (BinaryFile open = new BinaryFile(file)) {
            do {
                Chunk chunk = Objects.requireNonNull(chunks.get(number(corner, chunkShape, shape)));
                byte[] stored = open.bytes(chunk.offset, chunk.bytes, order).array();
                into.take(corner, chunkShape, decoder.decode(stored, chunk.skippedFilters));
            } while (into.part().nextBlock(corner, chunkShape));
        }
    }
}
