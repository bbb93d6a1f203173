package myosintracker.refined.model;

import java.awt.geom.Rectangle2D;

/** The pixels under a picture: for each row that it touches, a run. */
public final class Footprint {
    static final Footprint EMPTY = new Footprint(0, new int[0], new int[0]);

    /** Spares level and upright rectangles a division by zero. */
    private static final double TILT = 1e-12;

    public final int top;
    public final int[] lefts;
    public final int[] lengths;
    /** Where each row starts among the values. */
    public final int[] starts;

    public final int count;

    /** What lies between two opposite sides. Its middle slants, and its width in a row is fixed. */
    private record Band(double slant, double halfRowPx) {
        /** Where the product of the offset from the centre with (x, y) is at most {@code limit} in size. */
        static Band of(double x, double y, double limit) {
            return new Band(-y / (x + TILT), limit / Math.abs(x + TILT));
        }
    }

    private Footprint(int top, int[] lefts, int[] lengths) {
        this.top = top;
        this.lefts = lefts;
        this.lengths = lengths;
        starts = new int[lefts.length];
        int next = 0;
        for (int row = 0; row < lengths.length; row++) {
            starts[row] = next;
            next += lengths[row];
        }
        count = next;
    }

    /** A rectangle by its half sides, with so much of each side cut off at the corners. */
    record Octagon(double alongPx, double acrossPx, double cornerPx) {}

    /** The part within {@code bounds} of a turned octagon. */
    static Footprint of(Octagon shape, double xPx, double yPx, double cos, double sin, Rectangle2D bounds) {
        double along = shape.alongPx;
        double across = shape.acrossPx;
        double corner = shape.cornerPx;
        double down = Math.max(
                along * Math.abs(sin) + (across - corner) * Math.abs(cos),
                (along - corner) * Math.abs(sin) + across * Math.abs(cos));
        double left = bounds.getX();
        double right = bounds.getMaxX();
        int top = (int) Math.max(bounds.getY(), Math.ceil(yPx - down));
        int rows = (int) Math.max(0, Math.min(bounds.getMaxY() - 1, Math.floor(yPx + down)) - top + 1);
        int[] lefts = new int[rows];
        int[] lengths = new int[rows];
        Band[] bands = {
            Band.of(cos, sin, along),
            Band.of(-sin, cos, across),
            Band.of(cos - sin, sin + cos, along + across - corner),
            Band.of(cos + sin, sin - cos, along + across - corner)
        };
        for (int row = 0; row < rows; row++) {
            double from = left;
            double to = right - 1;
            for (Band band : bands) {
                double middle = xPx + (top + row - yPx) * band.slant;
                from = Math.max(from, middle - band.halfRowPx);
                to = Math.min(to, middle + band.halfRowPx);
            }
            lefts[row] = Math.min((int) right, (int) Math.ceil(from));
            lengths[row] = Math.max(lefts[row] - 1, (int) Math.floor(to)) - lefts[row] + 1;
        }
        return new Footprint(top, lefts, lengths);
    }

    public int rows() {
        return lefts.length;
    }
}
