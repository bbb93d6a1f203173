package myosintracker.detection.rod;

import java.awt.Rectangle;
import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/** Draws a uniform, slightly bent line blurred by a Gaussian, with its derivative by each parameter. */
final class RodPainter {
    private static final int STEPS_PER_SIGMA = 512;
    private static final int MIDDLE = 6 * STEPS_PER_SIGMA;
    private static final float[] DENSITY = new float[2 * MIDDLE + 1];
    private static final float[] CUMULATIVE = new float[2 * MIDDLE + 1];

    static {
        double below = Erf.erfc(6 / Math.sqrt(2)) / 2;
        for (int i = 0; i < DENSITY.length; i++) {
            double z = (double) (i - MIDDLE) / STEPS_PER_SIGMA;
            double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            DENSITY[i] = (float) density;
            CUMULATIVE[i] = (float) (below + density / STEPS_PER_SIGMA / 2);
            below += density / STEPS_PER_SIGMA;
        }
    }

    /** The derivatives of the last picture, by parameter, in the order of its values. */
    final float[][] slopes = new float[Parameter.COUNT][0];

    private float cos;
    private float sin;
    private float halfLength;
    private float inverseWidth;
    private float height;
    private float bend;

    /** The height of a rod's picture at its centre. */
    static double peak(double[] rod) {
        double widthPx = Math.exp(rod[Parameter.LOG_WIDTH]);
        double shareOfEndless = 2 * CUMULATIVE[place((float) (Math.exp(rod[Parameter.LOG_LENGTH]) / widthPx / 2))] - 1;
        return Math.exp(rod[Parameter.LOG_DENSITY]) * shareOfEndless / (Math.sqrt(2 * Math.PI) * widthPx);
    }

    /** Draws the part within {@code bounds}. */
    Stamp paint(double[] rod, Rectangle bounds) {
        double widthPx = Math.exp(rod[Parameter.LOG_WIDTH]);
        cos = (float) Math.cos(rod[Parameter.ANGLE]);
        sin = (float) Math.sin(rod[Parameter.ANGLE]);
        halfLength = (float) Math.exp(rod[Parameter.LOG_LENGTH]) / 2;
        inverseWidth = (float) (1 / widthPx);
        height = (float) (Math.exp(rod[Parameter.LOG_DENSITY]) / widthPx);
        bend = (float) rod[Parameter.BEND];
        double along = halfLength + 0.8 * Stamp.REACH * widthPx;
        double across = Stamp.REACH * widthPx + Math.abs(bend) * halfLength * halfLength;
        double down = along * Math.abs(sin) + across * Math.abs(cos);
        int top = (int) Math.max(bounds.y, Math.ceil(rod[Parameter.Y] - down));
        int rows = (int) Math.max(
                0, Math.min(bounds.y + bounds.height - 1, Math.floor(rod[Parameter.Y] + down)) - top + 1);
        int[] lefts = new int[rows];
        int[] lengths = new int[rows];
        int evenCount = 0;
        // A tiny tilt spares the level and upright rods a division by zero.
        double perCos = 1 / (cos + 1e-12);
        double perSin = 1 / (sin + 1e-12);
        for (int row = 0; row < rows; row++) {
            double dy = top + row - rod[Parameter.Y];
            double from = Math.max(
                    -dy * sin * perCos - along * Math.abs(perCos), dy * cos * perSin - across * Math.abs(perSin));
            double to = Math.min(
                    -dy * sin * perCos + along * Math.abs(perCos), dy * cos * perSin + across * Math.abs(perSin));
            lefts[row] =
                    (int) Math.min(bounds.x + bounds.width, Math.max(bounds.x, Math.ceil(rod[Parameter.X] + from)));
            lengths[row] = (int) Math.max(
                    0, Math.min(bounds.x + bounds.width - 1, Math.floor(rod[Parameter.X] + to)) - lefts[row] + 1);
            evenCount += (top + row & 1) == 0 ? lengths[row] : 0;
        }
        int[] starts = new int[rows];
        int[] next = {0, evenCount};
        for (int row = 0; row < rows; row++) {
            starts[row] = next[top + row & 1];
            next[top + row & 1] += lengths[row];
        }
        float[] values = new float[next[1]];
        if (slopes[0].length < values.length) {
            Arrays.setAll(slopes, parameter -> new float[2 * values.length]);
        }
        for (int row = 0; row < rows; row++) {
            paintRow(
                    (float) (lefts[row] - rod[Parameter.X]),
                    (float) (top + row - rod[Parameter.Y]),
                    starts[row],
                    starts[row] + lengths[row],
                    values);
        }
        return new Stamp(top, lefts, lengths, starts, evenCount, values);
    }

    private void paintRow(float firstDx, float dy, int start, int end, float[] values) {
        float[] byAlong = slopes[Parameter.X];
        float[] byAcross = slopes[Parameter.Y];
        float[] byAngle = slopes[Parameter.ANGLE];
        float[] byLength = slopes[Parameter.LOG_LENGTH];
        float[] byDensity = slopes[Parameter.LOG_DENSITY];
        float[] byWidth = slopes[Parameter.LOG_WIDTH];
        float[] byBend = slopes[Parameter.BEND];
        float u = firstDx * cos + dy * sin;
        float v = dy * cos - firstDx * sin;
        float meanSquare = halfLength * halfLength / 3;
        for (int i = start; i < end; i++, u += cos, v -= sin) {
            // The bend leaves the centre of mass where it is.
            float sag = u * u - meanSquare;
            float side = (v - bend * sag) * inverseWidth;
            float tail = (u + halfLength) * inverseWidth;
            float head = (u - halfLength) * inverseWidth;
            int atTail = place(tail);
            int atHead = place(head);
            float profile = height * DENSITY[place(side)];
            float value = profile * (CUMULATIVE[atTail] - CUMULATIVE[atHead]);
            float tailEdge = profile * DENSITY[atTail];
            float headEdge = profile * DENSITY[atHead];
            float across = value * side * inverseWidth;
            float along = (headEdge - tailEdge) * inverseWidth - 2 * bend * u * across;
            values[i] = value;
            byAlong[i] = along;
            byAcross[i] = across;
            byAngle[i] = u * across - v * along;
            byLength[i] = (tailEdge + headEdge) * halfLength * inverseWidth - 2 * bend * meanSquare * across;
            byDensity[i] = value;
            byWidth[i] = value * (side * side - 1) - tail * tailEdge + head * headEdge;
            byBend[i] = across * sag;
        }
    }

    private static int place(float sigmas) {
        return Math.max(0, Math.min(2 * MIDDLE, (int) (sigmas * STEPS_PER_SIGMA + (MIDDLE + 0.5f))));
    }
}
