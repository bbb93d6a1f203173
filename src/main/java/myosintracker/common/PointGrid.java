package myosintracker.common;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.scijava.util.IntArray;

/**
 * A spatial index of fixed points: square cells, with the points sorted by cell. ImgLib2's KDTree takes three times as
 * long for the same searches, which would add 7% to the CPU time of the speed benchmark's run.
 */
public final class PointGrid {
    private final double[] xs;
    private final double[] ys;
    private final double left;
    private final double top;
    private final double cellSize;
    private final int columns;
    private final int rows;
    private final int[] cellStarts;
    private final int[] members;

    public <T> PointGrid(List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        int count = points.size();
        xs = new double[count];
        ys = new double[count];
        Arrays.setAll(xs, i -> x.applyAsDouble(points.get(i)));
        Arrays.setAll(ys, i -> y.applyAsDouble(points.get(i)));
        left = -highest(xs, -1);
        top = -highest(ys, -1);
        double width = highest(xs, 1) - left;
        double height = highest(ys, 1) - top;
        // About one point per cell, so the index stays as small as its points however far they spread.
        double extent = Math.max(width, height);
        cellSize = extent > 0 ? extent / Math.sqrt(count) : 1;
        columns = count == 0 ? 1 : (int) (width / cellSize) + 1;
        rows = count == 0 ? 1 : (int) (height / cellSize) + 1;
        cellStarts = new int[columns * rows + 1];
        members = new int[count];
        int[] cells = new int[count];
        Arrays.setAll(cells, i -> row(ys[i]) * columns + column(xs[i]));
        CountingSort.sort(cells, count, cellStarts, members);
    }

    private static double highest(double[] values, double sign) {
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            highest = sign * value > highest ? sign * value : highest;
        }
        return highest;
    }

    /** Replaces the content of {@code found} by the indices of the points at most {@code radius} away. */
    public void findWithin(double x, double y, double radius, IntArray found) {
        found.clear();
        int firstColumn = column(x - radius);
        int lastColumn = column(x + radius);
        int lastRow = row(y + radius);
        for (int row = row(y - radius); row <= lastRow; row++) {
            int end = cellStarts[row * columns + lastColumn + 1];
            for (int k = cellStarts[row * columns + firstColumn]; k < end; k++) {
                double dx = xs[members[k]] - x;
                double dy = ys[members[k]] - y;
                if (dx * dx + dy * dy <= radius * radius) {
                    found.addValue(members[k]);
                }
            }
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - left) / cellSize)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - top) / cellSize)));
    }
}
