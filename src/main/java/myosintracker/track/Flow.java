package myosintracker.track;

import java.awt.geom.Point2D;
import java.util.List;

/** The velocity of the actin network against the glass. */
@FunctionalInterface
public interface Flow {
    Flow NONE = (xPx, yPx, frame) -> new Point2D.Double();

    /** In pixels per frame, at a place in the image. */
    Point2D velocityPx(double xPx, double yPx, int frame);

    /** Whether the filament with these spots is on the network, and not stuck to the glass. */
    default boolean carries(List<Spot> spots) {
        return true;
    }

    /** For each spot of a track, how far the network under it has moved since the first. */
    default Point2D[] pathPx(List<Spot> spots) {
        Point2D[] pathPx = new Point2D[spots.size()];
        Point2D before = new Point2D.Double();
        double xPx = 0;
        double yPx = 0;
        for (int point = 0; point < pathPx.length; point++) {
            Spot spot = spots.get(point);
            Point2D now = velocityPx(spot.xPx(), spot.yPx(), spot.frame());
            int frames = spot.frame() - spots.get(Math.max(0, point - 1)).frame();
            xPx += frames * (before.getX() + now.getX()) / 2;
            yPx += frames * (before.getY() + now.getY()) / 2;
            pathPx[point] = new Point2D.Double(xPx, yPx);
            before = now;
        }
        return pathPx;
    }
}
