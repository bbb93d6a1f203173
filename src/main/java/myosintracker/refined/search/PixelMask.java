package myosintracker.refined.search;

import java.util.BitSet;
import myosintracker.movie.Frame;
import myosintracker.refined.model.Stamp;
import org.scijava.util.IntArray;

/**
 * The pixels of a frame that limit a rod's picture. On a saturated one it is cut off as the light was, so the flanks
 * decide the fit. On a non-finite one nothing is drawn, so it takes no part.
 */
public final class PixelMask {
    static final PixelMask NONE = new PixelMask(new BitSet(), new Frame(1, 1));

    private final BitSet masked;
    private final Frame limits;
    /** What the pictures since the last {@link #release} have taken of the limits. */
    private final Frame taken;

    private final IntArray touched = new IntArray();

    private PixelMask(BitSet masked, Frame limits) {
        this.masked = masked;
        this.limits = limits;
        taken = new Frame(limits.width(), limits.height());
    }

    /** The pixels that are not finite or reach {@code ceiling}, counted along the rows. */
    static BitSet pixelsOf(Frame frame, float ceiling) {
        BitSet masked = new BitSet();
        for (int y = 0; y < frame.height(); y++) {
            float[] row = frame.row(y);
            for (int x = 0; x < row.length; x++) {
                if (!Float.isFinite(row[x]) || row[x] >= ceiling) {
                    masked.set(y * row.length + x);
                }
            }
        }
        return masked;
    }

    /** {@code levelled} is the frame without its background, and with its non-finite pixels at zero. */
    static PixelMask of(BitSet masked, Frame levelled) {
        Frame limits = new Frame(levelled.width(), levelled.height());
        int width = levelled.width();
        masked.stream()
                .forEach(at -> limits.row(at / width)[at % width] = Math.max(0, levelled.row(at / width)[at % width]));
        return new PixelMask(masked, limits);
    }

    boolean isEmpty() {
        return masked.isEmpty();
    }

    public boolean covers(int x, int y) {
        return masked.get(y * limits.width() + x);
    }

    /** The next pictures have the whole of each limit again. */
    void release() {
        for (int i = 0; i < touched.size(); i++) {
            taken.row(touched.getValue(i) / taken.width())[touched.getValue(i) % taken.width()] = 0;
        }
        if (!masked.isEmpty()) {
            touched.clear();
        }
    }

    /** Limits a picture to what those before it have left, and zeroes its derivatives where it does. */
    Stamp cut(Stamp stamp, float[][] slopes) {
        if (masked.isEmpty()) {
            return stamp;
        }
        for (int row = 0; row < stamp.rows(); row++) {
            int y = stamp.top + row;
            for (int i = stamp.starts[row]; i < stamp.starts[row] + stamp.lengths[row]; i++) {
                int x = stamp.lefts[row] + i - stamp.starts[row];
                if (covers(x, y)) {
                    float left = limits.row(y)[x] - taken.row(y)[x];
                    if (stamp.values[i] >= left) {
                        stamp.values[i] = left;
                        for (float[] slope : slopes) {
                            slope[i] = 0;
                        }
                    }
                    taken.row(y)[x] += stamp.values[i];
                    touched.addValue(y * taken.width() + x);
                }
            }
        }
        return new Stamp(stamp.footprint, stamp.values);
    }
}
