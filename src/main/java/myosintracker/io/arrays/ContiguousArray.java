package myosintracker.io.arrays;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import myosintracker.io.planes.SampleType;

/**
 * An array whose numbers follow each other, uncompressed.
 *
 * @param heldBytes where the source ends, which may be before the array does
 */
public record ContiguousArray(ByteSource source, long heldBytes, long[] shape, SampleType type, ByteOrder order)
        implements StoredArray {
    private static final int MOST_BYTES_AT_ONCE = 1 << 20;

    /** Reading past fewer bytes than this costs less than a further read. */
    private static final int NOT_WORTH_SKIPPING_BYTES = 1 << 15;

    public ContiguousArray(ByteSource whole, long[] shape, SampleType type, ByteOrder order) {
        this(whole, Long.MAX_VALUE, shape, type, order);
    }

    /** As a double, which a damaged shape cannot overflow. */
    public static double bytes(long[] shape, SampleType type) {
        return Arrays.stream(shape).asDoubleStream().reduce(type.bytes(), (a, b) -> a * b);
    }

    @Override
    public long framesTogether(ArrayAxes axes) {
        return axes.time() > Math.min(axes.y(), axes.x()) ? axes.frames() : 1;
    }

    @Override
    public boolean holds(ArrayPart part) {
        long last = 0;
        for (int axis = 0; axis < shape.length; axis++) {
            last = last * shape[axis] + part.end(axis) - 1;
        }
        return last < heldBytes / type.bytes();
    }

    @Override
    public void copy(Slab into) throws IOException {
        ArrayPart part = into.part();
        long[] block = new long[shape.length];
        Arrays.fill(block, 1);
        int cut = shape.length - 1;
        long stepBytes = type.bytes();
        while (cut > 0
                && stepBytes * shape[cut] <= MOST_BYTES_AT_ONCE
                && stepBytes * (shape[cut] - part.count()[cut]) <= NOT_WORTH_SKIPPING_BYTES) {
            block[cut] = shape[cut];
            stepBytes *= shape[cut--];
        }
        block[cut] = MOST_BYTES_AT_ONCE / stepBytes;
        byte[] bytes = new byte[0];
        long[] corner = part.firstBlock(block);
        do {
            long[] start = corner.clone();
            long[] extent = block.clone();
            start[cut] = Math.max(corner[cut], part.first()[cut]);
            extent[cut] = Math.min(corner[cut] + block[cut], part.end(cut)) - start[cut];
            long before = 0;
            for (int axis = 0; axis < shape.length; axis++) {
                before = before * shape[axis] + start[axis];
            }
            int length = (int) Math.min(extent[cut] * stepBytes, heldBytes - before * type.bytes());
            bytes = bytes.length == length ? bytes : new byte[length];
            source.read(before * type.bytes(), bytes);
            into.take(start, extent, bytes);
        } while (part.nextBlock(corner, block));
    }
}
