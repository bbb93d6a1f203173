package myosintracker.refined.search;

import java.util.List;
import myosintracker.refined.model.Parameter;

/**
 * The ellipse of several rods' light together.
 *
 * @param aPx the standard deviation along its major axis
 * @param bPx the same along the minor axis
 */
record Moments(double flux, double xPx, double yPx, double aPx, double bPx, double axisRad) {
    /** Each rod is given by its values. */
    static Moments of(List<double[]> rods) {
        double flux = rods.stream().mapToDouble(Moments::flux).sum();
        double x =
                rods.stream().mapToDouble(rod -> flux(rod) * rod[Parameter.X]).sum() / flux;
        double y =
                rods.stream().mapToDouble(rod -> flux(rod) * rod[Parameter.Y]).sum() / flux;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (double[] rod : rods) {
            double share = flux(rod) / flux;
            double cos = Math.cos(rod[Parameter.ANGLE]);
            double sin = Math.sin(rod[Parameter.ANGLE]);
            double blur = Math.exp(2 * rod[Parameter.LOG_WIDTH]);
            double line = Math.exp(2 * rod[Parameter.LOG_LENGTH]) / 12;
            double dx = rod[Parameter.X] - x;
            double dy = rod[Parameter.Y] - y;
            xx += share * (blur + line * cos * cos + dx * dx);
            yy += share * (blur + line * sin * sin + dy * dy);
            xy += share * (line * cos * sin + dx * dy);
        }
        double split = Math.hypot((xx - yy) / 2, xy);
        return new Moments(
                flux,
                x,
                y,
                Math.sqrt((xx + yy) / 2 + split),
                Math.sqrt((xx + yy) / 2 - split),
                Math.atan2(2 * xy, xx - yy) / 2);
    }

    /** Of the one rod that has this ellipse. */
    double lengthPx() {
        return Math.sqrt(12 * (aPx * aPx - bPx * bPx));
    }

    private static double flux(double[] rod) {
        return Math.exp(rod[Parameter.LOG_DENSITY] + rod[Parameter.LOG_LENGTH]);
    }
}
