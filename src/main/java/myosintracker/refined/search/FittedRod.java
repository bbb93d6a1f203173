package myosintracker.refined.search;

import myosintracker.common.Angles;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Shape;
import myosintracker.refined.model.ShapePrior;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;

/**
 * A rod as it is reported. A lone rod's values owe nothing to the frame before, so its errors are independent.
 *
 * @param variances of the values
 * @param memory what the next frame starts from
 */
public record FittedRod(Rod rod, double[] values, double[] variances, boolean lone, Rod.Memory memory) {

    private static final double CURVED_SIGMAS = 3;

    /** The ellipse is that of a uniform rod of its length and width. {@code unit} is the pixel noise in the movie's units. */
    public Spot spot(Shape shape, int frame, double unit) {
        double lengthPx = Math.exp(values[Parameter.LOG_LENGTH]);
        double widthPx = Math.exp(values[Parameter.LOG_WIDTH]);
        Measurements fit = Measurements.ofFit(
                lengthPx,
                Math.sqrt(variances[Parameter.X]),
                Math.sqrt(variances[Parameter.Y]),
                Math.sqrt(variances[Parameter.ANGLE]));
        return new Spot(
                frame,
                values[Parameter.X],
                values[Parameter.Y],
                Math.sqrt(widthPx * widthPx + lengthPx * lengthPx / 12),
                widthPx,
                Angles.wrapAxis(values[Parameter.ANGLE]),
                unit * shape.peak(values),
                unit * Math.exp(values[Parameter.LOG_DENSITY]) * lengthPx,
                !lone,
                fit);
    }

    /** Whether its middle stands off the line between its ends by more than the blur, and by more than chance. */
    public boolean isCurved() {
        double bend = values[Parameter.BEND];
        return Math.abs(bend) * rod.lengthPx * rod.lengthPx / 4 > rod.widthPx
                && bend * bend > CURVED_SIGMAS * CURVED_SIGMAS * variances[Parameter.BEND];
    }

    /** The reverse of {@link #spot}, but for the bend. */
    static double[] valuesOf(Spot spot, double lengthPx, double unit) {
        double[] values = ShapePrior.roughly(lengthPx, spot.bPx(), spot.integratedContrast() / unit)
                .typical();
        values[Parameter.X] = spot.xPx();
        values[Parameter.Y] = spot.yPx();
        values[Parameter.ANGLE] = spot.axisRad();
        return values;
    }
}
