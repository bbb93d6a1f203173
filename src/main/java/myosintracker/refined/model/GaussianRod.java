package myosintracker.refined.model;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;

/**
 * A slightly bent line of length L and mean density ρ, blurred by a Gaussian of width σ. A bipolar filament has no heads
 * in its middle, which lacks the light of a length m. With u along the axis and v across, and the standard normal
 * density φ and distribution Φ:
 *
 * <pre>
 * f = ρ / σ · φ((v − κ (u² − L²/12)) / σ) · [(1 + m/L) (Φ((u + L/2) / σ) − Φ((u − L/2) / σ)) − m/σ · φ(u / σ)]
 * </pre>
 *
 * @param bareZonePx m
 */
public record GaussianRod(double bareZonePx) implements Shape {
    /** Beyond its ends a picture has faded as much as beside it this many widths sooner. */
    private static final double SHORTER_AT_ENDS = 0.6;
    /** The corners are as faint as the edges up to this share of the reach. */
    private static final double CORNER_SHARE = 0.6;

    @Override
    public double peak(double[] rod) {
        double widthPx = Math.exp(rod[Parameter.LOG_WIDTH]);
        double length = Math.exp(rod[Parameter.LOG_LENGTH]) / widthPx;
        double bare = bareZonePx / widthPx;
        double highest = 0;
        for (int eighths = 0; eighths <= (bare > 0 ? 3 : 0); eighths++) {
            double u = eighths * length / 8;
            double line =
                    Gaussians.centredShare((float) (u + length / 2)) - Gaussians.centredShare((float) (u - length / 2));
            highest = Math.max(highest, (1 + bare / length) * line - bare * Gaussians.density((float) u));
        }
        return Math.exp(rod[Parameter.LOG_DENSITY]) * highest / (Math.sqrt(2 * Math.PI) * widthPx);
    }

    @Override
    public Shape withBareZone(double px) {
        return new GaussianRod(px);
    }

    @Override
    public Painter painter() {
        return new RodPixels(bareZonePx);
    }

    /** Each step is a loop of its own over all pixels, because the JIT vectorises only short ones. */
    private static final class RodPixels implements Painter {

        private final float[][] slopes = new float[Parameter.COUNT][0];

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
        /** What the bare zone takes from the picture. */
        private float[] dips = new float[0];

        private final double bareZonePx;
        /** m / (L + m). */
        private float bareShare;

        private float cos;
        private float sin;
        private float halfLength;
        private float inverseWidth;
        private float height;
        private float bend;
        private float meanSquare;

        RodPixels(double bareZonePx) {
            this.bareZonePx = bareZonePx;
        }

        @Override
        public Stamp sketch(double[] rod, Rectangle2D bounds, double reach) {
            double widthPx = Math.exp(rod[Parameter.LOG_WIDTH]);
            cos = (float) Math.cos(rod[Parameter.ANGLE]);
            sin = (float) Math.sin(rod[Parameter.ANGLE]);
            halfLength = (float) Math.exp(rod[Parameter.LOG_LENGTH]) / 2;
            inverseWidth = (float) (1 / widthPx);
            bareShare = (float) (bareZonePx / (2 * halfLength + bareZonePx));
            height = (float) (Math.exp(rod[Parameter.LOG_DENSITY]) / widthPx / (1 - bareShare));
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

        @Override
        public void differentiate(Stamp last) {
            findSlopes(last.values, last.values.length);
        }

        @Override
        public float[][] slopes() {
            return slopes;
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
                dips = new float[2 * count];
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
            if (bareShare > 0) {
                findMiddle(count);
                Gaussians.densities(dips, dips, count);
                takeOutMiddle(values, count);
            }
        }

        private void findMiddle(int count) {
            for (int i = 0; i < count; i++) {
                dips[i] = us[i] * inverseWidth;
            }
        }

        private void takeOutMiddle(float[] values, int count) {
            float depth = bareShare * 2 * halfLength * inverseWidth;
            for (int i = 0; i < count; i++) {
                dips[i] *= depth * profiles[i];
                values[i] -= dips[i];
            }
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
            findByLength(slopes[Parameter.Y], slopes[Parameter.LOG_LENGTH], count);
            if (bareShare > 0) {
                addMiddleToShape(values, slopes[Parameter.LOG_WIDTH], slopes[Parameter.LOG_LENGTH], count);
                addMiddleToPose(slopes[Parameter.X], count);
            }
            findByAngle(slopes[Parameter.Y], slopes[Parameter.X], slopes[Parameter.ANGLE], count);
        }

        private void addMiddleToShape(float[] values, float[] byWidth, float[] byLength, int count) {
            for (int i = 0; i < count; i++) {
                float z = us[i] * inverseWidth;
                byWidth[i] += dips[i] * (1 - z * z);
                byLength[i] -= bareShare * (values[i] + dips[i]);
            }
        }

        private void addMiddleToPose(float[] along, int count) {
            float curvature = inverseWidth * inverseWidth;
            for (int i = 0; i < count; i++) {
                along[i] -= dips[i] * us[i] * curvature;
            }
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
}
