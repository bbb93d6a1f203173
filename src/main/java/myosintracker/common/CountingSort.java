package myosintracker.common;

import java.util.Arrays;

/** Orders indices by small whole keys, in linear time. */
public final class CountingSort {
    private CountingSort() {}

    /**
     * Fills {@code order} with the indices below {@code count}, so that those of key k run from {@code starts[k]} to
     * {@code starts[k + 1]}. {@code starts} is one longer than there are keys.
     */
    public static void sort(int[] keys, int count, int[] starts, int[] order) {
        Arrays.fill(starts, 0);
        for (int i = 0; i < count; i++) {
            starts[keys[i]]++;
        }
        for (int key = 1; key < starts.length; key++) {
            starts[key] += starts[key - 1];
        }
        for (int i = count - 1; i >= 0; i--) {
            order[--starts[keys[i]]] = i;
        }
    }
}
