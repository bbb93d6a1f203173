package myosintracker.extraction;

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
     * One part for each owner from 0 to {@code parts - 1}; pixels with a negative owner are left out. Those that also
     * have a core owner come first in their part, because cleaning depends a little on the order.
     */
    Pixels[] split(int[] owners, int[] coreOwners, int parts) {
        int[] sizes = new int[parts];
        for (int owner : owners) {
            if (owner >= 0) {
                sizes[owner]++;
            }
        }
        Pixels[] result = new Pixels[parts];
        for (int part = 0; part < parts; part++) {
            result[part] = new Pixels(sizes[part]);
        }
        for (int k = 0; k < 2 * owners.length; k++) {
            boolean coresTurn = k < owners.length;
            int i = coresTurn ? k : k - owners.length;
            if (owners[i] >= 0 && coreOwners[i] >= 0 == coresTurn) {
                Pixels part = result[owners[i]];
                part.xs[part.filled] = xs[i];
                part.ys[part.filled] = ys[i];
                part.filtered[part.filled] = filtered[i];
                part.raw[part.filled++] = raw[i];
            }
        }
        return result;
    }
}
