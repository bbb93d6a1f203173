package myosintracker.io.arrays;

import java.util.Arrays;

/** A box within an array: on each stored axis, {@code count} steps from {@code first} on. */
record ArrayPart(long[] first, long[] count) {
    long end(int axis) {
        return first[axis] + count[axis];
    }

    /** The corner of the first block that overlaps it, where the array is cut into blocks of this shape. */
    long[] firstBlock(long[] block) {
        long[] corner = new long[first.length];
        Arrays.setAll(corner, axis -> first[axis] / block[axis] * block[axis]);
        return corner;
    }

    /** Moves {@code corner} to the next such block, in the order of storage; false after the last. */
    boolean nextBlock(long[] corner, long[] block) {
        for (int axis = corner.length - 1; axis >= 0; axis--) {
            corner[axis] += block[axis];
            if (corner[axis] < end(axis)) {
                return true;
            }
            corner[axis] = first[axis] / block[axis] * block[axis];
        }
        return false;
    }
}
