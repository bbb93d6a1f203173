package myosintracker.movie.correct;

import java.util.Arrays;
import myosintracker.movie.Frame;
import myosintracker.movie.MovieInfo;

/**
 * Pixels of a frame, in reading order, cut into arrays of a length that suits the processor's cache whatever the frame's
 * width. They hold the bits of the floats: those of positive ones are in the same order, and compare faster.
 */
final class Strips {
    static final int LENGTH = 1024;

    /** Stands for every value that is not finite. As bits it is NaN, and above every number. */
    static final int MASKED = Integer.MAX_VALUE;

    private static final int EXPONENT_ONE = 0x00800000;

    private final int[][] bits;
    private final boolean[] hasMasked;

    Strips(int count) {
        bits = new int[count][LENGTH];
        hasMasked = new boolean[count];
    }

    static int countFor(MovieInfo movie) {
        return (movie.width() * movie.height() - 1) / LENGTH + 1;
    }

    int[] strip(int index) {
        return bits[index];
    }

    boolean hasMasked(int index) {
        return hasMasked[index];
    }

    /** Takes as much of the frame as fits, from one of its strips on. */
    void take(Frame frame, int firstStrip) {
        int width = frame.width();
        int pixel = firstStrip * LENGTH;
        for (int index = 0; index < bits.length; index++) {
            int[] strip = bits[index];
            int at = 0;
            boolean plain = true;
            while (at < LENGTH && pixel < width * frame.height()) {
                int count = Math.min(LENGTH - at, width - pixel % width);
                plain &= copyBits(frame.row(pixel / width), pixel % width, strip, at, count);
                at += count;
                pixel += count;
            }
            Arrays.fill(strip, at, LENGTH, 0);
            hasMasked[index] = !plain && settle(strip);
        }
    }

    /** Turns each pixel into its ratio to this one's, less 1; NaN where this one is not positive. */
    void contrast(Frame frame) {
        int width = frame.width();
        float[] background = new float[width];
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < width; ) {
                int pixel = y * width + x;
                int count = Math.min(width - x, LENGTH - pixel % LENGTH);
                copyFloats(bits[pixel / LENGTH], pixel % LENGTH, background, x, count);
                x += count;
            }
            divide(frame.row(y), background);
        }
    }

    /** Tells whether all are finite, and none is negative. */
    private static boolean copyBits(float[] from, int start, int[] into, int at, int count) {
        int signs = 0;
        for (int i = 0; i < count; i++) {
            int value = Float.floatToRawIntBits(from[start + i]);
            into[at + i] = value;
            // Only the exponent of NaN and the infinities carries into the sign.
            signs |= value | (value + EXPONENT_ONE);
        }
        return signs >= 0;
    }

    /** Marks the masked values, and raises the negative ones to 0. Tells whether any is masked. */
    private static boolean settle(int[] strip) {
        boolean anyMasked = false;
        for (int i = 0; i < strip.length; i++) {
            boolean masked = !Float.isFinite(Float.intBitsToFloat(strip[i]));
            strip[i] = masked ? MASKED : Math.max(0, strip[i]);
            anyMasked |= masked;
        }
        return anyMasked;
    }

    private static void copyFloats(int[] from, int start, float[] into, int at, int count) {
        for (int i = 0; i < count; i++) {
            into[at + i] = Float.intBitsToFloat(from[start + i]);
        }
    }

    private static void divide(float[] row, float[] background) {
        for (int x = 0; x < row.length; x++) {
            float contrast = (row[x] - background[x]) / background[x];
            // Turns an infinity into NaN without a branch, which would keep the loop from being vectorised.
            row[x] = contrast + 0 * contrast;
        }
    }
}
