package myosintracker.refined.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import myosintracker.refined.model.Rod;

/** The rods of a frame, in cells, so that each finds its neighbours quickly. Its order does not depend on chance. */
public final class RodSet {
    /** Rods whose axes are closer than this many widths share enough light to be fitted together. */
    static final double TOUCHING = 3.5;

    private static final int CELL_PX = 48;

    private final int columns;
    private final int rows;
    private final List<List<Rod>> cells = new ArrayList<>();
    private double longestPx;
    private double widestPx;

    RodSet(int width, int height) {
        columns = (width - 1) / CELL_PX + 1;
        rows = (height - 1) / CELL_PX + 1;
        for (int cell = 0; cell < columns * rows; cell++) {
            cells.add(new ArrayList<>(2));
        }
    }

    void clear() {
        cells.forEach(List::clear);
        longestPx = 0;
        widestPx = 0;
    }

    void add(Rod rod) {
        cellOf(rod).add(rod);
        longestPx = Math.max(longestPx, rod.lengthPx);
        widestPx = Math.max(widestPx, rod.widthPx);
    }

    void remove(Rod rod) {
        cellOf(rod).remove(rod);
    }

    boolean contains(Rod rod) {
        return cellOf(rod).contains(rod);
    }

    List<Rod> all() {
        List<Rod> all = new ArrayList<>();
        cells.forEach(all::addAll);
        return all;
    }

    /** The other rods within a gap, in widths, the nearest first. */
    public List<Rod> near(Rod rod, double gap) {
        double reach = (rod.lengthPx + longestPx + gap * (rod.widthPx + widestPx)) / 2;
        List<Rod> near = new ArrayList<>();
        int firstColumn = index(rod.x() - reach, columns);
        int lastColumn = index(rod.x() + reach, columns);
        for (int row = index(rod.y() - reach, rows), lastRow = index(rod.y() + reach, rows); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                List<Rod> cell = cells.get(row * columns + column);
                for (int i = 0; i < cell.size(); i++) {
                    Rod other = cell.get(i);
                    if (other != rod && rod.isWithin(gap, other)) {
                        near.add(other);
                    }
                }
            }
        }
        if (near.size() > 1) {
            near.sort(Comparator.comparingDouble(rod::gapTo));
        }
        return near;
    }

    /** A rod, and up to so many more that touch it, directly or through others. */
    List<Rod> cluster(Rod rod, int most) {
        List<Rod> cluster = new ArrayList<>(most + 1);
        cluster.add(rod);
        for (int next = 0; next < cluster.size() && cluster.size() <= most; next++) {
            for (Rod other : near(cluster.get(next), TOUCHING)) {
                if (cluster.size() <= most && !cluster.contains(other)) {
                    cluster.add(other);
                }
            }
        }
        return cluster;
    }

    private List<Rod> cellOf(Rod rod) {
        return cells.get(index(rod.y(), rows) * columns + index(rod.x(), columns));
    }

    private static int index(double positionPx, int count) {
        return Math.max(0, Math.min(count - 1, (int) (positionPx / CELL_PX)));
    }
}
