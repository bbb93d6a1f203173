package myosintracker.io.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Consecutive frames of one channel, row after row, gathered from blocks that have their axes in any order. */
public final class Slab {
    private final ArrayPart part;
    private final int sampleBytes;
    private final int[] strideBytes;
    private final byte[] bytes;

    /** One axis of a copy. */
    private record Walk(int count, int fromStride, int toStride) {}

    public Slab(ArrayAxes axes, int firstFrame, int frames, int sampleBytes) {
        this.sampleBytes = sampleBytes;
        part = axes.part(firstFrame, frames);
        int rowBytes = axes.width() * sampleBytes;
        bytes = new byte[frames * axes.height() * rowBytes];
        strideBytes = new int[part.first().length];
        Arrays.setAll(
                strideBytes,
                axis -> axis == axes.x() ? sampleBytes : axis == axes.y() ? rowBytes : rowBytes * axes.height());
    }

    ArrayPart part() {
        return part;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Copies what it needs from a block of the array, whose last axis runs fastest. */
    void take(long[] corner, long[] extent, byte[] block) {
        List<Walk> walks = new ArrayList<>();
        int from = 0;
        int to = 0;
        int fromStride = sampleBytes;
        for (int axis = corner.length - 1; axis >= 0; axis--) {
            long start = Math.max(corner[axis], part.first()[axis]);
            int count = (int) (Math.min(corner[axis] + extent[axis], part.end(axis)) - start);
            from += (int) (start - corner[axis]) * fromStride;
            to += (int) (start - part.first()[axis]) * strideBytes[axis];
            if (count > 1 || axis == 0 && walks.isEmpty()) {
                walks.add(new Walk(count, fromStride, strideBytes[axis]));
            }
            fromStride *= (int) extent[axis];
        }
        // Writing in order is several times faster than reading in order.
        walks.sort(Comparator.comparingInt(Walk::toStride));
        copy(block, from, to, walks, walks.size() - 1);
    }

    private void copy(byte[] block, int from, int to, List<Walk> walks, int level) {
        Walk walk = walks.get(level);
        if (level > 0) {
            for (int i = 0; i < walk.count; i++) {
                copy(block, from + i * walk.fromStride, to + i * walk.toStride, walks, level - 1);
            }
        } else if (walk.fromStride == sampleBytes && walk.toStride == sampleBytes) {
            System.arraycopy(block, from, bytes, to, walk.count * sampleBytes);
        } else {
            for (int b = 0; b < sampleBytes; b++) {
                for (int i = 0; i < walk.count; i++) {
                    bytes[to + b + i * walk.toStride] = block[from + b + i * walk.fromStride];
                }
            }
        }
    }
}
