package myosintracker.refined.model;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import myosintracker.common.Angles;
import myosintracker.common.NormalEquations;
import org.jspecify.annotations.Nullable;

/** One rod of an explanation, with its picture. */
public final class Rod {
    public final double[] values;
    /** What the frame before suggests for it; null for a newcomer. */
    public final @Nullable Memory memory;

    public final Stamp stamp;
    public final double lengthPx;
    public final double widthPx;
    private final Line2D axis;

    /** What {@link Prior} has worked out, since it is asked again and again; NaN until then. */
    double costAsNewcomer = Double.NaN;

    double costAsContinued = Double.NaN;

    /** What the pixels said at the end of its fit. */
    public @Nullable GroupEquations lastEquations;

    /** The equations of some rods, in their order, without priors and for noise of variance 1. */
    public record GroupEquations(List<Rod> rods, NormalEquations equations) {}

    /**
     * A filament as it was last seen.
     *
     * @param variances of each parameter's difference to the next frame's
     * @param frames how many it has been seen in
     * @param seenAlone whether it has ever lain apart from all others
     * @param missed for how many frames it has been absent
     */
    public record Memory(double[] values, double[] variances, int frames, boolean seenAlone, int missed) {
        /** One frame later, in which it was not seen and may have changed by {@code change}. */
        public Memory unseen(double[] change) {
            double[] widened = new double[Parameter.COUNT];
            Arrays.setAll(widened, k -> variances[k] + change[k] * change[k]);
            return new Memory(values, widened, frames, seenAlone, missed + 1);
        }
    }

    /** One end of the bent axis. */
    public record End(double xPx, double yPx) {}

    public Rod(double[] values, @Nullable Memory memory, Stamp stamp) {
        this.values = values;
        this.memory = memory;
        this.stamp = stamp;
        lengthPx = Math.exp(values[Parameter.LOG_LENGTH]);
        widthPx = Math.exp(values[Parameter.LOG_WIDTH]);
        double dx = lengthPx / 2 * Math.cos(values[Parameter.ANGLE]);
        double dy = lengthPx / 2 * Math.sin(values[Parameter.ANGLE]);
        axis = new Line2D.Double(x() - dx, y() - dy, x() + dx, y() + dy);
    }

    /** For its place and shape alone. */
    public static Rod unpainted(double[] values) {
        return new Rod(values, null, Stamp.EMPTY);
    }

    public double x() {
        return values[Parameter.X];
    }

    public double y() {
        return values[Parameter.Y];
    }

    public double flux() {
        return Math.exp(values[Parameter.LOG_DENSITY]) * lengthPx;
    }

    public boolean isRound() {
        return lengthPx < ShapePrior.SHORTEST_FILAMENT * widthPx;
    }

    public End end(boolean head) {
        double along = head ? lengthPx / 2 : -lengthPx / 2;
        double bend = values[Parameter.BEND];
        double[] step = new double[Parameter.COUNT];
        step[Parameter.X] = along;
        step[Parameter.Y] = bend * along * along * 2 / 3;
        double[] place = moved(values, step, 0);
        return new End(place[Parameter.X], place[Parameter.Y]);
    }

    /** From the straight axis. */
    public double distancePx(double xPx, double yPx) {
        return axis.ptSegDist(xPx, yPx);
    }

    /** Whether the {@link #gapTo gap} is under so many widths. Most rods are told by their centres. */
    public boolean isWithin(double gap, Rod other) {
        double reachPx = (lengthPx + other.lengthPx + gap * (widthPx + other.widthPx)) / 2;
        return Point2D.distanceSq(x(), y(), other.x(), other.y()) < reachPx * reachPx && gapTo(other) < gap;
    }

    /** The shortest distance between the two axes, in their mean width. */
    public double gapTo(Rod other) {
        double squared = axis.intersectsLine(other.axis)
                ? 0
                : Math.min(
                        Math.min(
                                axis.ptSegDistSq(other.axis.getX1(), other.axis.getY1()),
                                axis.ptSegDistSq(other.axis.getX2(), other.axis.getY2())),
                        Math.min(
                                other.axis.ptSegDistSq(axis.getX1(), axis.getY1()),
                                other.axis.ptSegDistSq(axis.getX2(), axis.getY2())));
        return 2 * Math.sqrt(squared) / (widthPx + other.widthPx);
    }

    /** Moves {@code values} by a step whose first two parts run along and across their axis. */
    public static double[] moved(double[] values, double[] step, int offset) {
        double[] moved = new double[Parameter.COUNT];
        for (int k = 0; k < Parameter.COUNT; k++) {
            moved[k] = values[k] + step[offset + k];
        }
        double cos = Math.cos(values[Parameter.ANGLE]);
        double sin = Math.sin(values[Parameter.ANGLE]);
        moved[Parameter.X] = values[Parameter.X] + step[offset] * cos - step[offset + 1] * sin;
        moved[Parameter.Y] = values[Parameter.Y] + step[offset] * sin + step[offset + 1] * cos;
        return moved;
    }

    /**
     * The same for a step that may change a short rod out of recognition. Its picture is linear in its light and its second
     * moments, but not in its length and angle; so the step is taken in those. The elongation L²·e^(2iθ) may pass through 0.
     */
    public static double[] movedInMoments(double[] values, double[] step, int offset) {
        double lengthPx2 = Math.exp(2 * values[Parameter.LOG_LENGTH]);
        double widthPx2 = Math.exp(2 * values[Parameter.LOG_WIDTH]);
        double along = 1 + 2 * step[offset + Parameter.LOG_LENGTH];
        double diagonal = 2 * step[offset + Parameter.ANGLE];
        double stretch = Math.max(
                Math.sqrt(along * along + diagonal * diagonal),
                ShapePrior.POINT_LENGTH * ShapePrior.POINT_LENGTH * widthPx2 / lengthPx2);
        double gain = 1 + step[offset + Parameter.LOG_LENGTH] + step[offset + Parameter.LOG_DENSITY];
        double[] moved = moved(values, step, offset);
        moved[Parameter.ANGLE] = values[Parameter.ANGLE] + Math.atan2(diagonal, along) / 2;
        moved[Parameter.LOG_LENGTH] = values[Parameter.LOG_LENGTH] + Math.log(stretch) / 2;
        moved[Parameter.LOG_DENSITY] = values[Parameter.LOG_DENSITY] + Math.log(gain) - Math.log(stretch) / 2;
        return moved;
    }

    /** The step from {@code earlier} to these values, on this rod's axes. A half turn mirrors the bend. */
    public double[] changeSince(double[] earlier) {
        double[] change = new double[Parameter.COUNT];
        for (int k = 0; k < Parameter.COUNT; k++) {
            change[k] = values[k] - earlier[k];
        }
        double cos = (axis.getX2() - axis.getX1()) / lengthPx;
        double sin = (axis.getY2() - axis.getY1()) / lengthPx;
        double dx = change[Parameter.X];
        change[Parameter.X] = dx * cos + change[Parameter.Y] * sin;
        change[Parameter.Y] = change[Parameter.Y] * cos - dx * sin;
        if (Math.abs(Angles.wrap(change[Parameter.ANGLE])) > Math.PI / 2) {
            change[Parameter.BEND] = values[Parameter.BEND] + earlier[Parameter.BEND];
        }
        change[Parameter.ANGLE] = Angles.wrapAxis(change[Parameter.ANGLE]);
        return change;
    }
}
