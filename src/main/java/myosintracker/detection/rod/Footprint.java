package myosintracker.detection.rod;

import java.awt.Rectangle;

/** The pixels under a picture: for each row that it touches, a run. The runs of even rows are stored first. */
final class Footprint {
    /** Spares level and upright rectangles a division by zero. */
    private static final double TILT = 1e-12;

    final int top;
    final int[] lefts;
    final int[] lengths;
    /** Where each row starts among the values. */
    final int[] starts;
    /** How many values belong to even rows. */
    final int evenCount;

    final int count;

    private Footprint(int top, int[] lefts, int[] lengths) {
        this.top = top;
        this.lefts = lefts;
        this.lengths = lengths;
        starts = new int[lefts.length];
        evenCount = stack(top & 1, 0);
        count = stack(1 - (top & 1), evenCount);
    }

    /** The part within {@code bounds} of a turned rectangle, given by its centre and its half sides. */
    static Footprint ofRectangle(
            double xPx, double yPx, double cos, double sin, double along, double across, Rectangle bounds) {
        double down = along * Math.abs(sin) + across * Math.abs(cos);
        int top = (int) Math.max(bounds.y, Math.ceil(yPx - down));
        int rows = (int) Math.max(0, Math.min(bounds.y + bounds.height - 1, Math.floor(yPx + down)) - top + 1);
        int[] lefts = new int[rows];
        int[] lengths = new int[rows];
        // Each pair of opposite sides bounds a band, whose middle slants and whose width in a row is fixed.
        double endsSlant = -sin / (cos + TILT);
        double sidesSlant = cos / (sin + TILT);
        double toEnds = along / Math.abs(cos + TILT);
        double toSides = across / Math.abs(sin + TILT);
        int right = bounds.x + bounds.width;
        for (int row = 0; row < rows; row++) {
            double endsMiddle = xPx + (top + row - yPx) * endsSlant;
            double sidesMiddle = xPx + (top + row - yPx) * sidesSlant;
            int from = Math.max((int) Math.ceil(endsMiddle - toEnds), (int) Math.ceil(sidesMiddle - toSides));
            int to = Math.min((int) Math.floor(endsMiddle + toEnds), (int) Math.floor(sidesMiddle + toSides));
            lefts[row] = Math.min(right, Math.max(bounds.x, from));
            lengths[row] = Math.max(lefts[row] - 1, Math.min(right - 1, to)) - lefts[row] + 1;
        }
        return new Footprint(top, lefts, lengths);
    }

    int rows() {
        return lefts.length;
    }

    /** Gives every second row its start, and returns where the last one ends. */
    private int stack(int firstRow, int from) {
        int next = from;
        for (int row = firstRow; row < lengths.length; row += 2) {
            starts[row] = next;
            next += lengths[row];
        }
        return next;
    }
}
