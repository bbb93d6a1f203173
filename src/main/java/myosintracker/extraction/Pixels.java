package myosintracker.extraction;

import java.util.Arrays;
import myosintracker.common.CountingSort;

/** The pixels of one object, a region's in scan order, with their filtered and unfiltered values. */
final class Pixels {
    final int[] xs;
    final int[] ys;
    final float[] filtered;
    final float[] raw;
    private int filled;

    Pixels(int size) {
        xs = new int[size];
        ys = new int[size];
        filtered = new float[size];
        raw = new float[size];
    }

    int size() {
        return xs.length;
    }

    void addRun(int firstX, int y, int length, float[] filteredValues, int firstValue, float[] rawRow) {
        for (int i = 0; i < length; i++) {
            xs[filled + i] = firstX + i;
            ys[filled + i] = y;
            filtered[filled + i] = filteredValues[firstValue + i];
            raw[filled + i] = rawRow[firstX + i];
        }
        filled += length;
    }

    /**
     * One part for each owner from 0 to {@code parts - 1}; pixels whose owner is -1 are left out. Those that also
     * have a core owner come first in their part, because cleaning depends a little on the order.
     */
    Pixels[] split(int[] owners, int[] coreOwners, int parts) {
        int[] keys = new int[owners.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = 2 * (owners[i] + 1) + (coreOwners[i] >>> 31);
        }
        int[] starts = new int[2 * (parts + 1) + 1];
        int[] order = new int[keys.length];
        CountingSort.sort(keys, keys.length, starts, order);
        Pixels[] result = new Pixels[parts];
        Arrays.setAll(result, part -> select(order, starts[2 * part + 2], starts[2 * part + 4]));
        return result;
    }

    private Pixels select(int[] order, int first, int end) {
        Pixels part = new Pixels(end - first);
        for (int i = 0; i < part.size(); i++) {
            int pixel = order[first + i];
            part.xs[i] = xs[pixel];
            part.ys[i] = ys[pixel];
            part.filtered[i] = filtered[pixel];
            part.raw[i] = raw[pixel];
        }
        return part;
    }
}
