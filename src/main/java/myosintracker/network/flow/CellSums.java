package myosintracker.network.flow;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import myosintracker.common.Samples;
import myosintracker.common.Vectors;
import myosintracker.common.Workers;
import myosintracker.track.Track;

/**
 * The normal equations W u = b for the velocity u in each cell of a grid. A step s, of which the directions n count,
 * adds n nᵀ to W and n nᵀ s to b, times its weight. Arrays are by cell, and vectors have x before y.
 *
 * @param weights the entries xx, xy and yy of W
 * @param stepsPx b
 */
record CellSums(double[][] weights, double[][] stepsPx) {
    /** Tracks are independent, and are dealt into this many bundles that are too. */
    static final int BUNDLES = 48;
    /** Longer steps are cut to this many times the median, so that wrong links weigh little. */
    private static final double LONGEST_IN_MEDIANS = 6;
    /** Holds the uniform velocity at 0 in a direction that the steps leave open. */
    private static final double RIDGE = 1e-3;

    CellSums(int cells) {
        this(Vectors.zeros(3, cells), Vectors.zeros(2, cells));
    }

    static List<CellSums> ofBundles(List<Witness> witnesses, Grid grid) {
        double longestPx = LONGEST_IN_MEDIANS
                * Samples.median(witnesses.stream()
                        .flatMapToDouble(witness -> witness.points().mapToDouble(witness::lengthPx))
                        .filter(lengthPx -> lengthPx > 0)
                        .toArray());
        return Workers.spread(BUNDLES, 0, () -> bundle -> {
            CellSums sums = new CellSums(grid.cells());
            for (int index = bundle; index < witnesses.size(); index += BUNDLES) {
                Witness witness = witnesses.get(index);
                witness.points().forEach(point -> sums.add(witness, point, grid, longestPx));
            }
            return sums;
        });
    }

    static CellSums total(List<CellSums> parts) {
        CellSums total = new CellSums(parts.get(0).cells());
        for (CellSums part : parts) {
            add(part.weights, 1, total.weights);
            add(part.stepsPx, 1, total.stepsPx);
        }
        return total;
    }

    static void add(double[][] values, double times, double[][] into) {
        for (int row = 0; row < values.length; row++) {
            Vectors.addTimes(values[row], times, into[row]);
        }
    }

    static double dot(double[][] left, double[][] right) {
        double sum = 0;
        for (int row = 0; row < left.length; row++) {
            sum += Vectors.dot(left[row], right[row]);
        }
        return sum;
    }

    int cells() {
        return stepsPx[0].length;
    }

    /** How many whole steps a cell's are worth. */
    double steps(int cell) {
        return (weights[0][cell] + weights[2][cell]) / 2;
    }

    double steps() {
        return (Arrays.stream(weights[0]).sum() + Arrays.stream(weights[2]).sum()) / 2;
    }

    /** The best field that is the same in all cells. */
    double[][] uniformPx() {
        double ridge = RIDGE * Math.max(1, steps());
        double xx = Arrays.stream(weights[0]).sum() + ridge;
        double xy = Arrays.stream(weights[1]).sum();
        double yy = Arrays.stream(weights[2]).sum() + ridge;
        double xPx = Arrays.stream(stepsPx[0]).sum();
        double yPx = Arrays.stream(stepsPx[1]).sum();
        double[][] field = Vectors.zeros(2, cells());
        Arrays.fill(field[0], (yy * xPx - xy * yPx) / (xx * yy - xy * xy));
        Arrays.fill(field[1], (xx * yPx - xy * xPx) / (xx * yy - xy * xy));
        return field;
    }

    /** W u. */
    double[][] expectedPx(double[][] field) {
        double[][] expected = Vectors.zeros(2, cells());
        for (int cell = 0; cell < cells(); cell++) {
            expected[0][cell] = weights[0][cell] * field[0][cell] + weights[1][cell] * field[1][cell];
            expected[1][cell] = weights[1][cell] * field[0][cell] + weights[2][cell] * field[1][cell];
        }
        return expected;
    }

    /** b − W u. */
    double[][] residualsPx(double[][] field) {
        double[][] residuals = Vectors.zeros(2, cells());
        add(stepsPx, 1, residuals);
        add(expectedPx(field), -1, residuals);
        return residuals;
    }

    /** By how much a field lowers the steps' sum of squares: 2 u·b − u·W u. */
    double explainedPx2(double[][] field) {
        return dot(field, stepsPx) + dot(field, residualsPx(field));
    }

    private void add(Witness witness, int point, Grid grid, double longestPx) {
        Track track = witness.track();
        int cell = grid.cellOf(track.spot(point), track.spot(point + 1));
        double weight = witness.weights()[point];
        Point2D normal = witness.acrossOnly() ? witness.normal(point) : null;
        double xx = weight * (normal == null ? 1 : normal.getX() * normal.getX());
        double xy = weight * (normal == null ? 0 : normal.getX() * normal.getY());
        double yy = weight * (normal == null ? 1 : normal.getY() * normal.getY());
        double lengthPx = witness.lengthPx(point);
        double kept = lengthPx > longestPx ? longestPx / lengthPx : 1;
        weights[0][cell] += xx;
        weights[1][cell] += xy;
        weights[2][cell] += yy;
        stepsPx[0][cell] += kept * (xx * track.stepXPx(point) + xy * track.stepYPx(point));
        stepsPx[1][cell] += kept * (xy * track.stepXPx(point) + yy * track.stepYPx(point));
    }
}
