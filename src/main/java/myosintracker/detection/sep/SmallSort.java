package myosintracker.detection.sep;

import java.util.Arrays;

/** Insertion sort. For a few dozen values it is as fast as the library's, and costs the JIT a tenth as much. */
final class SmallSort {
    private static final int LONGEST = 100;

    private SmallSort() {}

    static void sort(float[] values, int count) {
        if (count > LONGEST) {
            Arrays.sort(values, 0, count);
            return;
        }
        for (int next = 1; next < count; next++) {
            float value = values[next];
            int place = next;
            for (; place > 0 && values[place - 1] > value; place--) {
                values[place] = values[place - 1];
            }
            values[place] = value;
        }
    }
}
