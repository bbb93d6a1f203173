package myosintracker.movie.audit;

import java.awt.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myosintracker.movie.Frame;

/** Single pixels that stand out more sharply than light through a lens can: hot and dead pixels, and cosmic rays. */
public final class Spikes {
    private static final double LEAST_SIGMAS = 10;
    /** Even a blur of half a pixel gives a point's neighbours more than this share of its height over them. */
    private static final double MOST_SPILL = 0.1;

    /** A point with a ring of the other sign this deep is an image too. */
    private static final double DEEPEST_RING = 0.2;

    private static final int BAND_ROWS = 16;

    private static final int[][] SIDES = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    private static final int[][] AROUND = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}};
    private static final int[][] FURTHER = {{-2, 0}, {2, 0}, {0, -2}, {0, 2}, {-2, -2}, {2, -2}, {-2, 2}, {2, 2}};

    private Spikes() {}

    /** In the order of the rows. */
    public static List<Point> find(Frame frame, double noise) {
        return find(frame, noise, 0, 1);
    }

    static List<Point> find(Frame frame, double noise, int firstRow, int rowStep) {
        List<Point> spikes = new ArrayList<>();
        float least = (float) (LEAST_SIGMAS * noise);
        float[] steps = new float[frame.width()];
        float[] zeros = new float[frame.width()];
        for (int y = firstRow; y < frame.height() && Math.min(frame.width(), frame.height()) > 2; y += rowStep) {
            if (rowStep == 1 && y % BAND_ROWS == 0 && isSmoothBand(frame, y, least, steps, zeros)) {
                y += BAND_ROWS - 1;
                continue;
            }
            // Every spike has a step on its left or, at the edge, on its right. Few rows have any.
            System.arraycopy(frame.row(y), 0, steps, 1, steps.length - 1);
            steps[0] = steps[1];
            keepSteps(frame.row(y), least, steps);
            for (int x = nextStep(steps, zeros, 1); x < steps.length; x = nextStep(steps, zeros, x + 1)) {
                for (int at = x == 1 ? 0 : x; at <= x && steps[x] > 0; at++) {
                    if (isSpike(frame, at, y, least)) {
                        spikes.add(new Point(at, y));
                    }
                }
            }
        }
        return spikes;
    }

    /** Gives each the median of its neighbours, which a blurred image makes nearly as good as a measurement. */
    public static void fill(Frame frame, List<Point> spikes) {
        for (Point spike : spikes) {
            frame.row(spike.y)[spike.x] = middle(sorted(frame, spike.x, spike.y, AROUND));
        }
    }

    /** A spike stands out from three of its four neighbours, and so from the one above it or the one below. */
    private static boolean isSmoothBand(Frame frame, int top, float least, float[] steps, float[] zeros) {
        Arrays.fill(steps, 0);
        for (int y = Math.max(1, top); y <= Math.min(frame.height() - 1, top + BAND_ROWS); y++) {
            addSteps(frame.row(y - 1), frame.row(y), least, steps);
        }
        return nextStep(steps, zeros, 0) == steps.length;
    }

    private static void addSteps(float[] above, float[] row, float least, float[] sums) {
        for (int x = 0; x < sums.length; x++) {
            float excess = Math.abs(row[x] - above[x]) - least;
            sums[x] += excess + Math.abs(excess);
        }
    }

    /** Turns the shifted row into zero, but where the step is larger than {@code least}. The JIT vectorises it. */
    private static void keepSteps(float[] row, float least, float[] shifted) {
        for (int x = 0; x < row.length; x++) {
            float excess = Math.abs(row[x] - shifted[x]) - least;
            shifted[x] = excess + Math.abs(excess);
        }
    }

    private static int nextStep(float[] steps, float[] zeros, int from) {
        int gap = Arrays.mismatch(steps, from, steps.length, zeros, from, steps.length);
        return gap < 0 ? steps.length : from + gap;
    }

    private static boolean isSpike(Frame frame, int x, int y, float least) {
        float value = frame.row(y)[x];
        float[] sides = sorted(frame, x, y, SIDES);
        // The second most extreme, since one neighbour may be a spike too.
        float beside = value > sides[2] ? sides[2] : sides[1];
        float height = value - beside;
        if (!(value > sides[2] || value < sides[1]) || !(Math.abs(height) > least) || Float.isInfinite(height)) {
            return false;
        }
        double spill = (beside - middle(sorted(frame, x, y, FURTHER))) / height;
        return spill < MOST_SPILL && spill > -DEEPEST_RING;
    }

    /** Mirrored at the frame's edges. */
    private static float[] sorted(Frame frame, int x, int y, int[][] offsets) {
        float[] values = new float[offsets.length];
        for (int i = 0; i < values.length; i++) {
            values[i] =
                    frame.row(mirrored(y + offsets[i][1], frame.height()))[mirrored(x + offsets[i][0], frame.width())];
        }
        Arrays.sort(values);
        return values;
    }

    private static int mirrored(int index, int size) {
        return index < size ? Math.abs(index) : 2 * (size - 1) - index;
    }

    private static float middle(float[] sorted) {
        return (sorted[sorted.length / 2 - 1] + sorted[sorted.length / 2]) / 2;
    }
}
