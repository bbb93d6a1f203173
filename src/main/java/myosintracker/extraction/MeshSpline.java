package myosintracker.extraction;

import java.util.Arrays;

/**
 * The bicubic spline through a mesh. Each mesh row is spread to full width once, so that a pixel row is a weighted sum
 * of four such rows. Two habits of SEP's are kept, because they move the threshold: its nodes lie half a pixel lower
 * in y than in x, and its curvatures are coupled more weakly than a natural spline's.
 */
final class MeshSpline {
    private final int meshPx;
    private final float[][] values;
    private final float[][] curvatures;
    /** Kept apart from the mesh, so that rounding depends on the background's variation and not on its height. */
    private float offset;

    MeshSpline(int width, int meshRows, int meshPx) {
        this.meshPx = meshPx;
        values = new float[meshRows][width];
        curvatures = new float[meshRows][width];
    }

    void fit(float[][] mesh) {
        offset = mesh[0][0];
        double[][] heights = new double[mesh.length][mesh[0].length];
        double[][] bends = new double[mesh.length][mesh[0].length];
        double[] column = new double[mesh.length];
        for (int x = 0; x < mesh[0].length; x++) {
            for (int y = 0; y < mesh.length; y++) {
                column[y] = (double) mesh[y][x] - offset;
            }
            double[] bend = curvatures(column);
            for (int y = 0; y < mesh.length; y++) {
                heights[y][x] = column[y];
                bends[y][x] = bend[y];
            }
        }
        for (int y = 0; y < mesh.length; y++) {
            spread(heights[y], values[y]);
            spread(bends[y], curvatures[y]);
        }
    }

    void subtractFrom(float[] row, int y) {
        double position = (double) y / meshPx - 0.5;
        int upper = Math.max(0, Math.min(values.length - 2, (int) position));
        int lower = Math.min(values.length - 1, upper + 1);
        double share = upper == lower ? 0 : position - upper;
        float[] upperValues = values[upper];
        float[] lowerValues = values[lower];
        float[] upperBends = curvatures[upper];
        float[] lowerBends = curvatures[lower];
        float upperShare = (float) (1 - share);
        float lowerShare = (float) share;
        float upperCubic = (float) cubic(1 - share);
        float lowerCubic = (float) cubic(share);
        float base = offset;
        for (int x = 0; x < row.length; x++) {
            float line = upperShare * upperValues[x] + lowerShare * lowerValues[x];
            row[x] = row[x] - base - (line + (upperCubic * upperBends[x] + lowerCubic * lowerBends[x]));
        }
    }

    private void spread(double[] nodes, float[] into) {
        if (nodes.length == 1) {
            Arrays.fill(into, (float) nodes[0]);
            return;
        }
        double[] bends = curvatures(nodes);
        int x = 0;
        for (int cell = 0; cell < nodes.length - 1; cell++) {
            // The outermost cubics run on to the edges.
            int end = cell == nodes.length - 2 ? into.length : Math.min(into.length, (cell + 1) * meshPx + meshPx / 2);
            double slope = nodes[cell + 1] - nodes[cell] - 2 * bends[cell] - bends[cell + 1];
            double square = 3 * bends[cell];
            double cube = bends[cell + 1] - bends[cell];
            for (double share = (x + 0.5) / meshPx - 0.5 - cell, step = 1.0 / meshPx; x < end; x++, share += step) {
                into[x] = (float) (nodes[cell] + share * (slope + share * (square + share * cube)));
            }
        }
    }

    private static double cubic(double share) {
        return share * (share * share - 1);
    }

    /** A sixth of each second derivative, zero at both ends, by the Thomas algorithm for the (1, 4, 1) system. */
    private static double[] curvatures(double[] nodes) {
        double[] pivots = new double[nodes.length];
        double[] result = new double[nodes.length];
        for (int i = 1; i < nodes.length - 1; i++) {
            pivots[i] = 1 / (4 - pivots[i - 1]);
            result[i] = pivots[i] * (nodes[i - 1] - 2 * nodes[i] + nodes[i + 1] - result[i - 1]);
        }
        for (int i = nodes.length - 2; i > 0; i--) {
            // The exact solution has no 6 here.
            result[i] -= pivots[i] * result[i + 1] / 6;
        }
        return result;
    }
}
