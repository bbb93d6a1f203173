package myosintracker.detection.rod;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/** Draws a uniform, slightly bent line blurred by a Gaussian, with its derivative by each parameter. Each step is a loop of its own over all pixels, because the JIT vectorises only short ones. */
final class RodPainter {
    /** Beyond its ends a picture has faded as much as beside it this many widths sooner. */
    private static final double SHORTER_AT_ENDS = 0.6;
    /** The corners are as faint as the edges up to this share of the reach. */
    private static final double CORNER_SHARE = 0.6;

    /** The derivatives of the last picture, by parameter, in the order of its values. */
    final float[][] slopes = new float[Parameter.COUNT][0];

    /** For each pixel: its place along and across the axis, and its distance in widths from the bent axis and the ends. */
    private float[] us = new float[0];

    private float[] vs = new float[0];
    private float[] sides = new float[0];
    private float[] tails = new float[0];
    private float[] heads = new float[0];

    /** The picture of an endless rod, and its parts that the blur of either end spreads. */
    private float[] profiles = new float[0];

    private float[] tailEdges = new float[0];
    private float[] headEdges = new float[0];

    private float cos;
    private float sin;
    private float halfLength;
    private float inverseWidth;
    private float height;
    private float bend;
    private float meanSquare;

    /** The height of a rod's picture at its centre. */
    static double peak(double[] rod) {
        double widthPx = Math.exp(rod[Parameter.LOG_WIDTH]);
        double shareOfEndless = 2 * Gaussians.centredShare((float) (Math.exp(rod[Parameter.LOG_LENGTH]) / widthPx / 2));
        return Math.exp(rod[Parameter.LOG_DENSITY]) * shareOfEndless / (Math.sqrt(2 * Math.PI) * widthPx);
    }

    /** Draws the part within {@code bounds}, and its derivatives. */
    Stamp paint(double[] rod, Rectangle2D bounds) {
        Stamp stamp = sketch(rod, bounds);
        findSlopes(stamp.values, stamp.values.length);
        return stamp;
    }

    /** The picture alone. */
    Stamp sketch(double[] rod, Rectangle2D bounds) {
        return sketch(rod, bounds, Stamp.REACH);
    }

    /** The same, cut off at so many widths from the rod. */
    Stamp sketch(double[] rod, Rectangle2D bounds, double reach) {
        double widthPx = Math.exp(rod[Parameter.LOG_WIDTH]);
        cos = (float) Math.cos(rod[Parameter.ANGLE]);
        sin = (float) Math.sin(rod[Parameter.ANGLE]);
        halfLength = (float) Math.exp(rod[Parameter.LOG_LENGTH]) / 2;
        inverseWidth = (float) (1 / widthPx);
        height = (float) (Math.exp(rod[Parameter.LOG_DENSITY]) / widthPx);
        bend = (float) rod[Parameter.BEND];
        meanSquare = halfLength * halfLength / 3;
        Footprint.Octagon shape = new Footprint.Octagon(
                halfLength + (reach - SHORTER_AT_ENDS) * widthPx,
                reach * widthPx + Math.abs(bend) * halfLength * halfLength,
                CORNER_SHARE * reach * widthPx);
        Footprint footprint = Footprint.of(shape, rod[Parameter.X], rod[Parameter.Y], cos, sin, bounds);
        float[] values = new float[footprint.count];
        makeRoom(values.length);
        place(footprint, rod[Parameter.X], rod[Parameter.Y]);
        findValues(values, values.length);
        return new Stamp(footprint, values);
    }

    private void makeRoom(int count) {
        if (us.length < count) {
            Arrays.setAll(slopes, parameter -> new float[2 * count]);
            us = new float[2 * count];
            vs = new float[2 * count];
            sides = new float[2 * count];
            tails = new float[2 * count];
            heads = new float[2 * count];
            profiles = new float[2 * count];
            tailEdges = new float[2 * count];
            headEdges = new float[2 * count];
        }
    }

    private void place(Footprint footprint, double xPx, double yPx) {
        for (int row = 0; row < footprint.rows(); row++) {
            float dx = (float) (footprint.lefts[row] - xPx);
            float dy = (float) (footprint.top + row - yPx);
            float u = dx * cos + dy * sin;
            float v = dy * cos - dx * sin;
            int start = footprint.starts[row];
            int end = start + footprint.lengths[row];

            for (int i = start; i < end; i++, u += cos, v -= sin) {
                us[i] = u;
                vs[i] = v;
            }
        }
    }

    private void findValues(float[] values, int count) {
        findDistances(count);
        Gaussians.densities(sides, profiles, count);
        Gaussians.centredShares(tails, tailEdges, count);
        Gaussians.centredShares(heads, headEdges, count);
        combine(values, count);
    }

    private void findDistances(int count) {
        for (int i = 0; i < count; i++) {
            float u = us[i];
            // The bend leaves the centre of mass where it is.
            sides[i] = (vs[i] - bend * (u * u - meanSquare)) * inverseWidth;
            tails[i] = (u + halfLength) * inverseWidth;
            heads[i] = (u - halfLength) * inverseWidth;
        }
    }

    private void combine(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            float profile = height * profiles[i];
            values[i] = profile * (tailEdges[i] - headEdges[i]);
            profiles[i] = profile;
        }
    }

    private void findSlopes(float[] values, int count) {
        Gaussians.densities(tails, tailEdges, count);
        Gaussians.densities(heads, headEdges, count);
        System.arraycopy(values, 0, slopes[Parameter.LOG_DENSITY], 0, count);
        findBlurOfEnds(slopes[Parameter.LOG_WIDTH], count);
        findByWidth(values, slopes[Parameter.LOG_WIDTH], count);
        findAcross(values, slopes[Parameter.Y], slopes[Parameter.BEND], count);
        findAlong(slopes[Parameter.Y], slopes[Parameter.X], count);
        findByAngle(slopes[Parameter.Y], slopes[Parameter.X], slopes[Parameter.ANGLE], count);
        findByLength(slopes[Parameter.Y], slopes[Parameter.LOG_LENGTH], count);
    }

    private void findBlurOfEnds(float[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = profiles[i] * (heads[i] * headEdges[i] - tails[i] * tailEdges[i]);
        }
    }

    private void findByWidth(float[] values, float[] byWidth, int count) {
        for (int i = 0; i < count; i++) {
            byWidth[i] += values[i] * (sides[i] * sides[i] - 1);
        }
    }

    private void findAcross(float[] values, float[] across, float[] byBend, int count) {
        for (int i = 0; i < count; i++) {
            float u = us[i];
            float slope = values[i] * sides[i] * inverseWidth;
            across[i] = slope;
            byBend[i] = slope * (u * u - meanSquare);
        }
    }

    private void findAlong(float[] across, float[] along, int count) {
        float turning = 2 * bend;
        for (int i = 0; i < count; i++) {
            along[i] = profiles[i] * (headEdges[i] - tailEdges[i]) * inverseWidth - turning * us[i] * across[i];
        }
    }

    private void findByAngle(float[] across, float[] along, float[] byAngle, int count) {
        for (int i = 0; i < count; i++) {
            byAngle[i] = us[i] * across[i] - vs[i] * along[i];
        }
    }

    private void findByLength(float[] across, float[] byLength, int count) {
        float reach = halfLength * inverseWidth;
        float sagging = 2 * bend * meanSquare;
        for (int i = 0; i < count; i++) {
            byLength[i] = profiles[i] * (tailEdges[i] + headEdges[i]) * reach - sagging * across[i];
        }
    }
}
