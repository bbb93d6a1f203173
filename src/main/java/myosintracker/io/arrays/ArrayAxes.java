package myosintracker.io.arrays;

import java.util.Arrays;

/**
 * Which stored axis of an array is which.
 *
 * @param letters one for each stored axis: t, y, x or c, or any other where the axis has one step
 * @param channel the one to read, counted from 0
 */
public record ArrayAxes(long[] shape, String letters, int channel) {
    int x() {
        return letters.indexOf('x');
    }

    int y() {
        return letters.indexOf('y');
    }

    /** -1 for a single image. */
    int time() {
        return letters.indexOf('t');
    }

    public int width() {
        return (int) shape[x()];
    }

    public int height() {
        return (int) shape[y()];
    }

    public int frames() {
        return time() < 0 ? 1 : (int) shape[time()];
    }

    public ArrayPart part(int firstFrame, int frames) {
        long[] first = new long[shape.length];
        long[] count = new long[shape.length];
        Arrays.setAll(first, axis -> axis == time() ? firstFrame : letters.charAt(axis) == 'c' ? channel : 0);
        Arrays.setAll(count, axis -> axis == time() ? frames : axis == x() || axis == y() ? shape[axis] : 1);
        return new ArrayPart(first, count);
    }
}
