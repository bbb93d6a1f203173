package myosintracker.report.pictures;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import myosintracker.track.Spot;

/**
 * The line along which a track moves, in the image's pixels. It grows only where the track breaks new ground, so that
 * jitter adds no length and a filament that turns back retraces it.
 */
final class GuideLine {
    /** About a filament's width on the image. */
    private static final double NEW_GROUND_PX = 4;
    /** The ends are continued in the direction of this much of the line. */
    private static final double END_DIRECTION_PX = 12;

    private final List<Point2D> corners = new ArrayList<>();

    /** It runs on by {@code marginPx} at both ends, and starts at the end that is nearer to the first spot. */
    GuideLine(List<Spot> spots, double marginPx) {
        corners.add(place(spots.get(0)));
        spots.forEach(spot -> grow(place(spot)));
        if (corners.size() == 1) {
            followAxis(spots, marginPx);
            return;
        }
        for (int end = 0; end < 2; end++) {
            Point2D last = corners.get(corners.size() - 1);
            Point2D before = at(Math.max(0, lengthPx() - END_DIRECTION_PX));
            corners.add(beyond(last, Math.atan2(last.getY() - before.getY(), last.getX() - before.getX()), marginPx));
            Collections.reverse(corners);
        }
        if (distanceAlongPx(spots.get(0)) > distanceAlongPx(spots.get(spots.size() - 1))) {
            Collections.reverse(corners);
        }
    }

    double lengthPx() {
        double length = 0;
        for (int i = 1; i < corners.size(); i++) {
            length += corners.get(i - 1).distance(corners.get(i));
        }
        return length;
    }

    /** The point at a distance from the start; past either end, on the line's straight continuation. */
    Point2D at(double distancePx) {
        double left = distancePx;
        int i = 1;
        for (; i + 1 < corners.size() && left > corners.get(i - 1).distance(corners.get(i)); i++) {
            left -= corners.get(i - 1).distance(corners.get(i));
        }
        Point2D from = corners.get(i - 1);
        Point2D to = corners.get(i);
        return beyond(from, Math.atan2(to.getY() - from.getY(), to.getX() - from.getX()), left);
    }

    /** From the start to the point that is nearest to the spot. */
    double distanceAlongPx(Spot spot) {
        Point2D point = place(spot);
        double nearest = Double.POSITIVE_INFINITY;
        double found = 0;
        double passed = 0;
        for (int i = 1; i < corners.size(); i++) {
            Point2D from = corners.get(i - 1);
            Point2D to = corners.get(i);
            double length = from.distance(to);
            double away = new Line2D.Double(from, to).ptSegDist(point);
            if (away < nearest) {
                nearest = away;
                double along = ((point.getX() - from.getX()) * (to.getX() - from.getX())
                                + (point.getY() - from.getY()) * (to.getY() - from.getY()))
                        / length;
                found = passed + Math.max(0, Math.min(length, along));
            }
            passed += length;
        }
        return found;
    }

    private void grow(Point2D point) {
        double away = point.distance(corners.get(0));
        for (int i = 1; i < corners.size(); i++) {
            away = Math.min(away, new Line2D.Double(corners.get(i - 1), corners.get(i)).ptSegDist(point));
        }
        if (away > NEW_GROUND_PX) {
            boolean atStart = point.distance(corners.get(0)) < point.distance(corners.get(corners.size() - 1));
            corners.add(atStart ? 0 : corners.size(), point);
        }
    }

    /** For a filament that stays in place: along its mean axis, or along x if it has none. */
    private void followAxis(List<Spot> spots, double marginPx) {
        double sine = 0;
        double cosine = 0;
        for (Spot spot : spots) {
            if (!Double.isNaN(spot.axisRad())) {
                sine += Math.sin(2 * spot.axisRad());
                cosine += Math.cos(2 * spot.axisRad());
            }
        }
        double axisRad = Math.atan2(sine, cosine) / 2;
        Point2D centre = corners.remove(0);
        corners.add(beyond(centre, axisRad, -marginPx));
        corners.add(beyond(centre, axisRad, marginPx));
    }

    private static Point2D place(Spot spot) {
        return new Point2D.Double(spot.xPx(), spot.yPx());
    }

    private static Point2D beyond(Point2D from, double angleRad, double distancePx) {
        return new Point2D.Double(
                from.getX() + distancePx * Math.cos(angleRad), from.getY() + distancePx * Math.sin(angleRad));
    }
}
