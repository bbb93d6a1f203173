package myosintracker.common;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A spatial index of fixed points: square cells, with the points sorted by cell. */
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
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            xs[i] = x.applyAsDouble(points.get(i));
            ys[i] = y.applyAsDouble(points.get(i));
            minX = Math.min(minX, xs[i]);
            maxX = Math.max(maxX, xs[i]);
            minY = Math.min(minY, ys[i]);
            maxY = Math.max(maxY, ys[i]);
        }
        left = minX;
        top = minY;
        // About one point per cell, so the index stays as small as its points however far they spread.
        double extent = Math.max(maxX - minX, maxY - minY);
        cellSize = extent > 0 ? extent / Math.sqrt(count) : 1;
        columns = count == 0 ? 1 : (int) ((maxX - minX) / cellSize) + 1;
        rows = count == 0 ? 1 : (int) ((maxY - minY) / cellSize) + 1;
        cellStarts = new int[columns * rows + 1];
        for (int i = 0; i < count; i++) {
            cellStarts[row(ys[i]) * columns + column(xs[i])]++;
        }
        for (int cell = 1; cell < cellStarts.length; cell++) {
            cellStarts[cell] += cellStarts[cell - 1];
        }
        members = new int[count];
        for (int i = count - 1; i >= 0; i--) {
            members[--cellStarts[row(ys[i]) * columns + column(xs[i])]] = i;
        }
    }

    /** Replaces the content of {@code found} by the indices of the points at most {@code radius} away. */
    public void findWithin(double x, double y, double radius, Ints found) {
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
                    found.add(members[k]);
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
