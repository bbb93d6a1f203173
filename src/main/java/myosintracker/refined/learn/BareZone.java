package myosintracker.refined.learn;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import myosintracker.common.NormalEquations;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Shape;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.model.Stamp;

/** Learns how much light the middle of a filament lacks. It is one number for the movie, since single rods hardly show it. */
final class BareZone {
    private static final int FEWEST_RODS = 8;
    private static final double NEEDED_SIGMAS = 3;

    /** In widths. With more, the picture's middle would be negative. */
    private static final double DEEPEST = 2.5;

    /** The standard error of a median over that of a mean. */
    private static final double MEDIAN_INEFFICIENCY = 1.25;

    private BareZone() {}

    /** The bare zone that fits a lone rod best, in px: one Gauss-Newton step of all its parameters and that one. */
    static double seenIn(Rod rod, Frame residual, Shape shape) {
        Rectangle2D bounds = new Rectangle2D.Double(0, 0, residual.width(), residual.height());
        Shape.Painter painter = shape.painter();
        Stamp stamp = painter.paint(rod.values, bounds);
        int count = stamp.values.length;
        float[][] slopes = Arrays.copyOf(painter.slopes(), Parameter.COUNT + 1);
        float[] perPx = shape.withBareZone(shape.bareZonePx() + 1).painter().sketch(rod.values, bounds).values;
        for (int i = 0; i < count; i++) {
            perPx[i] -= stamp.values[i];
        }
        slopes[Parameter.COUNT] = perPx;
        float[] left = new float[count];
        stamp.gather(residual, 0, 0, left);
        NormalEquations equations = new NormalEquations(slopes.length);
        for (int k = 0; k < slopes.length; k++) {
            equations.addDownhill(k, Stamp.dot(slopes[k], left, count));
            for (int l = 0; l <= k; l++) {
                equations.addCurvature(k, l, Stamp.dot(slopes[k], slopes[l], count));
            }
        }
        return shape.bareZonePx() + equations.solve(0)[Parameter.COUNT];
    }

    /** The median of what the lone filaments show; 0 unless that is beyond chance. A round object has no middle. */
    static double among(double[] seenPx, ShapePrior usual) {
        double medianPx = Samples.median(seenPx);
        double errorPx = MEDIAN_INEFFICIENCY * Samples.robustSpread(seenPx) / Math.sqrt(seenPx.length);
        return seenPx.length >= FEWEST_RODS && !usual.isRound() && medianPx > NEEDED_SIGMAS * errorPx
                ? Math.min(medianPx, DEEPEST * usual.widthPx())
                : 0;
    }
}
