package myosintracker.network.flow;

import java.awt.geom.Rectangle2D;
import java.util.List;
import myosintracker.common.Samples;
import myosintracker.statistics.Span;
import myosintracker.track.Spot;

/** Square cells over the field, in equal periods of the movie. Cells are numbered by period, then row, then column. */
public record Grid(double leftPx, double topPx, double cellPx, int columns, int rows, int periods, int frames) {
    /** The whole field as one cell. */
    public static Grid ofPeriods(int periods, int frames) {
        return new Grid(0, 0, 1, 1, 1, periods, frames);
    }

    /** Over all that the witnesses visit, with so many cells along the longer side, unless they would be under half a filament. */
    static Grid over(List<Witness> witnesses, int side, int periods, int frames) {
        Spot first = witnesses.get(0).track().spot(0);
        Rectangle2D box = new Rectangle2D.Double(first.xPx(), first.yPx(), 1, 1);
        for (Witness witness : witnesses) {
            witness.track().spots().forEach(spot -> box.add(spot.xPx(), spot.yPx()));
        }
        double halfFilamentPx = Spot.OUTLINE_SCALE
                * Samples.median(witnesses, witness -> witness.track().spot(0).aPx());
        double cellPx = Math.max(halfFilamentPx, Math.max(box.getWidth(), box.getHeight()) / side);
        // The divergence needs a cell on each side.
        int columns = Math.max(3, (int) Math.round(box.getWidth() / cellPx));
        int rows = Math.max(3, (int) Math.round(box.getHeight() / cellPx));
        return new Grid(
                box.getCenterX() - columns * cellPx / 2,
                box.getCenterY() - rows * cellPx / 2,
                cellPx,
                columns,
                rows,
                Math.min(periods, frames),
                frames);
    }

    /** The cells of one period. */
    public int places() {
        return columns * rows;
    }

    int cells() {
        return periods * places();
    }

    int cell(int period, int row, int column) {
        return (period * rows + row) * columns + column;
    }

    int column(int cell) {
        return cell % columns;
    }

    int row(int cell) {
        return cell / columns % rows;
    }

    /**
     * That of a step's middle, or the nearest. By its start, the errors of position would pass for a flow towards wherever
     * filaments are dense.
     */
    int cellOf(Spot from, Spot to) {
        return cell(
                within((double) from.frame() * periods / frames, periods),
                within(((from.yPx() + to.yPx()) / 2 - topPx) / cellPx, rows),
                within(((from.xPx() + to.xPx()) / 2 - leftPx) / cellPx, columns));
    }

    boolean isAtEdge(int place) {
        return row(place) % (rows - 1) == 0 || column(place) % (columns - 1) == 0;
    }

    /** So many rows down and columns to the right, but not beyond the edge. */
    int neighbour(int place, int down, int right) {
        return cell(0, within(row(place) + down, rows), within(column(place) + right, columns));
    }

    /** What each period adds to the mean of an {@link #interpolated} value over these frames. */
    double[] sharesOfPeriods(Span span) {
        double[] shares = new double[periods];
        int end = Math.min(frames, span.end());
        for (int frame = span.first(); frame < end; frame++) {
            double period = periodAt(frame);
            for (int t = (int) period; t < period + 1; t++) {
                shares[t] += near(t, period) / (end - span.first());
            }
        }
        return shares;
    }

    double centreXPx(int cell) {
        return leftPx + (column(cell) + 0.5) * cellPx;
    }

    double centreYPx(int cell) {
        return topPx + (row(cell) + 0.5) * cellPx;
    }

    /** Between the cells' centres the values change linearly, and beyond the outermost they stay. */
    double interpolated(double[] byCell, double xPx, double yPx, int frame) {
        double period = periodAt(frame);
        double row = between((yPx - topPx) / cellPx, rows);
        double column = between((xPx - leftPx) / cellPx, columns);
        double sum = 0;
        for (int t = (int) period; t < period + 1; t++) {
            for (int y = (int) row; y < row + 1; y++) {
                for (int x = (int) column; x < column + 1; x++) {
                    sum += near(t, period) * near(y, row) * near(x, column) * byCell[cell(t, y, x)];
                }
            }
        }
        return sum;
    }

    private double periodAt(int frame) {
        return between((frame + 0.5) * periods / frames, periods);
    }

    private static double near(int index, double position) {
        return 1 - Math.abs(index - position);
    }

    private static double between(double position, int count) {
        return Math.max(0, Math.min(count - 1, position - 0.5));
    }

    private static int within(double position, int count) {
        return Math.max(0, Math.min(count - 1, (int) position));
    }
}
