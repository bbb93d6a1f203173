package myosintracker.detection.rod;

import myosintracker.common.Angles;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;

/**
 * A rod as it is reported. A lone rod's values owe nothing to the frame before, so its errors are independent.
 *
 * @param variances of the values
 * @param memory what the next frame starts from
 */
record Measured(Rod rod, double[] values, double[] variances, boolean lone, Rod.Memory memory) {
    /** The ellipse is that of the blurred rod's own moments. {@code unit} is the pixel noise in the movie's units. */
    Spot spot(int frame, double unit) {
        double lengthPx = Math.exp(values[Parameter.LOG_LENGTH]);
        double widthPx = Math.exp(values[Parameter.LOG_WIDTH]);
        RodFit fit = new RodFit(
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
                unit * RodPainter.peak(values),
                unit * Math.exp(values[Parameter.LOG_DENSITY]) * lengthPx,
                !lone,
                fit);
    }

    /** The reverse of {@link #spot}, but for the bend. */
    static double[] valuesOf(Spot spot, double lengthPx, double unit) {
        double[] values = Shape.roughly(lengthPx, spot.bPx(), spot.integratedContrast() / unit)
                .typical();
        values[Parameter.X] = spot.xPx();
        values[Parameter.Y] = spot.yPx();
        values[Parameter.ANGLE] = spot.axisRad();
        return values;
    }
}
