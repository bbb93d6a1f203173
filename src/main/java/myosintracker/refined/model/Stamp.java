package myosintracker.refined.model;

import myosintracker.movie.Frame;

/** A rod's picture: for each row that it touches, a run of pixels. */
public final class Stamp {
    /** How many widths from the rod its picture is cut off. */
    public static final double REACH = 3;

    static final Stamp EMPTY = new Stamp(Footprint.EMPTY, new float[0]);

    public final Footprint footprint;
    public final int top;
    public final int[] lefts;
    public final int[] lengths;
    /** Where each row starts in {@link #values}. */
    public final int[] starts;

    public final float[] values;
    /** NaN until it is asked for, since most pictures are only a step of a fit. */
    private double energy = Double.NaN;

    public Stamp(Footprint footprint, float[] values) {
        this.footprint = footprint;
        top = footprint.top;
        lefts = footprint.lefts;
        lengths = footprint.lengths;
        starts = footprint.starts;

        this.values = values;
    }

    /** The sum of the squared values. */
    public double energy() {
        if (Double.isNaN(energy)) {
            energy = dot(values, values, values.length);
        }
        return energy;
    }

    public int rows() {
        return lefts.length;
    }

    public double sum() {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        return sum;
    }

    /** Copies the pixels under this stamp, moved by whole pixels; those beyond the frame become zero. */
    public void gather(Frame frame, int dx, int dy, float[] into) {
        for (int row = 0; row < lefts.length; row++) {
            int y = top + row + dy;
            int left = lefts[row] + dx;
            int length = lengths[row];
            if (y >= 0 && y < frame.height() && left >= 0 && left + length <= frame.width()) {
                System.arraycopy(frame.row(y), left, into, starts[row], length);
            } else {
                for (int i = 0; i < length; i++) {
                    into[starts[row] + i] = y >= 0 && y < frame.height() && left + i >= 0 && left + i < frame.width()
                            ? frame.row(y)[left + i]
                            : 0;
                }
            }
        }
    }

    /** The frame's sum of squares under it, less the pixel noise: each pixel is multiplied by its neighbour. */
    public double smoothSquares(Frame frame) {
        double sum = 0;
        for (int row = 0; row < lefts.length; row++) {
            float[] pixels = frame.row(top + row);
            for (int x = lefts[row] + 1; x < lefts[row] + lengths[row]; x++) {
                sum += pixels[x - 1] * pixels[x];
            }
        }
        return sum;
    }

    /** Adds {@code sign} times the picture, and returns the change in the frame's sum of squares. */
    public double addTo(Frame frame, float sign) {
        double change = 0;
        for (int row = 0; row < lefts.length; row++) {
            float[] pixels = frame.row(top + row);
            int shift = lefts[row] - starts[row];
            float sum = 0;
            for (int i = starts[row], end = i + lengths[row]; i < end; i++) {
                float before = pixels[shift + i];
                float after = before + sign * values[i];
                sum += values[i] * (before + after);
                pixels[shift + i] = after;
            }
            change += sum;
        }
        return sign * change;
    }

    /** The same where that change is of no interest. */
    public void paintOn(Frame frame, float sign) {
        for (int row = 0; row < lefts.length; row++) {
            float[] pixels = frame.row(top + row);
            int shift = lefts[row] - starts[row];
            for (int i = starts[row], end = i + lengths[row]; i < end; i++) {
                pixels[shift + i] += sign * values[i];
            }
        }
    }

    /** The sum of {@code other} times each derivative, over the first pixels. One loop loads half as much as seven. */
    public static void project(float[] other, float[][] slopes, int count, double[] into) {
        float[] byAlong = slopes[Parameter.X];
        float[] byAcross = slopes[Parameter.Y];
        float[] byAngle = slopes[Parameter.ANGLE];
        float[] byLength = slopes[Parameter.LOG_LENGTH];
        float[] byDensity = slopes[Parameter.LOG_DENSITY];
        float[] byWidth = slopes[Parameter.LOG_WIDTH];
        float[] byBend = slopes[Parameter.BEND];
        float along = 0;
        float across = 0;
        float angle = 0;
        float length = 0;
        float density = 0;
        float width = 0;
        float bend = 0;
        for (int i = 0; i < count; i++) {
            float value = other[i];
            along += value * byAlong[i];
            across += value * byAcross[i];
            angle += value * byAngle[i];
            length += value * byLength[i];
            density += value * byDensity[i];
            width += value * byWidth[i];
            bend += value * byBend[i];
        }
        into[Parameter.X] = along;
        into[Parameter.Y] = across;
        into[Parameter.ANGLE] = angle;
        into[Parameter.LOG_LENGTH] = length;
        into[Parameter.LOG_DENSITY] = density;
        into[Parameter.LOG_WIDTH] = width;
        into[Parameter.BEND] = bend;
    }

    /** Four sums at once, so that no addition waits for the one before. */
    public static double dot(float[] first, float[] second, int count) {
        float a = 0;
        float b = 0;
        float c = 0;
        float d = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            a += first[i] * second[i];
            b += first[i + 1] * second[i + 1];
            c += first[i + 2] * second[i + 2];
            d += first[i + 3] * second[i + 3];
        }
        for (; i < count; i++) {
            a += first[i] * second[i];
        }
        return (double) a + b + c + d;
    }
}
