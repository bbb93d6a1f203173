package myosintracker.refined.search;

import java.util.Arrays;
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

    /** The masked pixels, counted along the rows and in rising order, and where each row starts among them. */
    private final int[] places;

    private final int[] rowStarts;
    private final int width;
    private final float[] limits;
    /** What the pictures since the last {@link #release} have taken of the limits. */
    private final float[] taken;

    private final IntArray touched = new IntArray();

    /** {@code levelled} is the frame without its background, and with its non-finite pixels at zero. */
    PixelMask(BitSet masked, Frame levelled) {
        width = levelled.width();
        places = masked.stream().toArray();
        rowStarts = new int[levelled.height() + 1];
        Arrays.setAll(rowStarts, y -> firstFrom(y * width, 0, places.length));
        limits = new float[places.length];
        taken = new float[places.length];
        for (int k = 0; k < places.length; k++) {
            limits[k] = Math.max(0, levelled.row(places[k] / width)[places[k] % width]);
        }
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

    boolean isEmpty() {
        return places.length == 0;
    }

    public boolean covers(int x, int y) {
        return Arrays.binarySearch(places, y * width + x) >= 0;
    }

    /** The next pictures have the whole of each limit again. */
    void release() {
        for (int i = 0; i < touched.size(); i++) {
            taken[touched.getValue(i)] = 0;
        }
        if (!isEmpty()) {
            touched.clear();
        }
    }

    /** Limits a picture to what those before it have left, and zeroes its derivatives where it does. */
    Stamp cut(Stamp stamp, float[][] slopes) {
        if (isEmpty()) {
            return stamp;
        }
        for (int row = 0; row < stamp.rows(); row++) {
            int y = stamp.top + row;
            int first = y * width + stamp.lefts[row];
            int end = rowStarts[y + 1];
            for (int k = firstFrom(first, rowStarts[y], end); k < end && places[k] < first + stamp.lengths[row]; k++) {
                int i = stamp.starts[row] + places[k] - first;
                if (stamp.values[i] >= limits[k] - taken[k]) {
                    stamp.values[i] = limits[k] - taken[k];
                    for (float[] slope : slopes) {
                        slope[i] = 0;
                    }
                }
                taken[k] += stamp.values[i];
                touched.addValue(k);
            }
        }
        return new Stamp(stamp.footprint, stamp.values);
    }

    /** The first of a range of the masked pixels that does not lie before a place. */
    private int firstFrom(int place, int from, int to) {
        int found = Arrays.binarySearch(places, from, to, place);
        return found < 0 ? -found - 1 : found;
    }
}
