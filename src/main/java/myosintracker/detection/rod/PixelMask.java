package myosintracker.detection.rod;

import java.util.BitSet;
import myosintracker.movie.Frame;

/** The non-finite pixels of a frame. No rod is drawn on them, so they take no part in a fit. */
final class PixelMask {
    static final PixelMask NONE = new PixelMask(new BitSet(), 0);

    private final BitSet masked;
    private final int width;

    private PixelMask(BitSet masked, int width) {
        this.masked = masked;
        this.width = width;
    }

    static PixelMask of(Frame frame) {
        BitSet masked = new BitSet();
        for (int y = 0; y < frame.height(); y++) {
            float[] row = frame.row(y);
            for (int x = 0; x < row.length; x++) {
                if (!Float.isFinite(row[x])) {
                    masked.set(y * row.length + x);
                }
            }
        }
        return new PixelMask(masked, frame.width());
    }

    boolean covers(int x, int y) {
        return masked.get(y * width + x);
    }

    /** Zeroes the masked pixels in a picture and in its derivatives. */
    Stamp cut(Stamp stamp, float[][] slopes) {
        if (masked.isEmpty()) {
            return stamp;
        }
        for (int row = 0; row < stamp.rows(); row++) {
            for (int i = stamp.starts[row]; i < stamp.starts[row] + stamp.lengths[row]; i++) {
                if (covers(stamp.lefts[row] + i - stamp.starts[row], stamp.top + row)) {
                    stamp.values[i] = 0;
                    for (float[] slope : slopes) {
                        slope[i] = 0;
                    }
                }
            }
        }
        return new Stamp(stamp.top, stamp.lefts, stamp.lengths, stamp.starts, stamp.evenCount, stamp.values);
    }
}
