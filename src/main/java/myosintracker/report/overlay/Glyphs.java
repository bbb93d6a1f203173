package myosintracker.report.overlay;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import myosintracker.track.Spot;

/** The shapes that stand for a filament, in pixel coordinates with the centres on whole numbers. */
public final class Glyphs {
    private static final int OUTLINE_CORNERS = 32;
    private static final int CORNERS_PER_DASH = 4;
    private static final int FEWEST_DASHES = 8;
    private static final int MOST_DASHES = 200;
    private static final double RADIUS_WITHOUT_ELLIPSE_PX = 4;

    private Glyphs() {}

    /** By its semi-axes. */
    public record Ellipse(double majorPx, double minorPx, double axisRad) {}

    /** The one that hugs the spot, or a small circle if its shape is unknown. */
    public static Ellipse ellipse(Spot spot) {
        return Double.isNaN(spot.areaPx2() + spot.axisRad())
                ? new Ellipse(RADIUS_WITHOUT_ELLIPSE_PX, RADIUS_WITHOUT_ELLIPSE_PX, 0)
                : new Ellipse(Spot.OUTLINE_SCALE * spot.aPx(), Spot.OUTLINE_SCALE * spot.bPx(), spot.axisRad());
    }

    /** The x and the y of the corners of the ellipse that hugs the spot, relative to its centre. */
    public static double[][] outlineOffsetsPx(Spot spot) {
        return outlineOffsetsPx(spot, OUTLINE_CORNERS);
    }

    private static double[][] outlineOffsetsPx(Spot spot, int count) {
        Ellipse ellipse = ellipse(spot);
        double cos = Math.cos(ellipse.axisRad);
        double sin = Math.sin(ellipse.axisRad);
        double[][] corners = new double[2][count];
        for (int corner = 0; corner < count; corner++) {
            double along = ellipse.majorPx * Math.cos(2 * Math.PI * corner / count);
            double across = ellipse.minorPx * Math.sin(2 * Math.PI * corner / count);
            corners[0][corner] = along * cos - across * sin;
            corners[1][corner] = along * sin + across * cos;
        }
        return corners;
    }

    public static Shape outline(Spot spot) {
        double[][] corners = outlineOffsetsPx(spot);
        Path2D path = new Path2D.Double();
        path.moveTo(spot.xPx() + corners[0][0], spot.yPx() + corners[1][0]);
        for (int corner = 1; corner < OUTLINE_CORNERS; corner++) {
            path.lineTo(spot.xPx() + corners[0][corner], spot.yPx() + corners[1][corner]);
        }
        path.closePath();
        return path;
    }

    /** The gaps are in the shape, since a saved ROI keeps no dashed stroke. A large ellipse has more of them. */
    static Shape dashedOutline(Spot spot) {
        int dashCount = Math.max(FEWEST_DASHES, Math.min(MOST_DASHES, (int) (2 * spot.aPx())));
        double[][] corners = outlineOffsetsPx(spot, CORNERS_PER_DASH * dashCount);
        Path2D dashes = new Path2D.Float();
        for (int corner = 0; corner < corners[0].length; corner++) {
            double x = spot.xPx() + corners[0][corner];
            double y = spot.yPx() + corners[1][corner];
            if (corner % CORNERS_PER_DASH == 0) {
                dashes.moveTo(x, y);
            } else if (corner % CORNERS_PER_DASH < CORNERS_PER_DASH - 1) {
                dashes.lineTo(x, y);
            }
        }
        return dashes;
    }

    /** A line from a point with a barbed tip; empty for an undefined angle. */
    public static Shape arrow(double x, double y, double angleRad, double from, double to, double barb) {
        Path2D path = new Path2D.Double();
        if (!Double.isNaN(angleRad + from + to)) {
            path.moveTo(from, 0);
            path.lineTo(to, 0);
            path.moveTo(to - barb, 0.6 * barb);
            path.lineTo(to, 0);
            path.lineTo(to - barb, -0.6 * barb);
            path.transform(AffineTransform.getRotateInstance(angleRad));
            path.transform(AffineTransform.getTranslateInstance(x, y));
        }
        return path;
    }
}
