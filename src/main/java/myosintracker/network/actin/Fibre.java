package myosintracker.network.actin;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import myosintracker.common.Angles;

/** A traced centre line: two or more points about a pixel apart. Which end comes first means nothing. */
public record Fibre(List<Point> points) {
    public record Point(double xPx, double yPx) {
        double distancePx(Point other) {
            return Point2D.distance(xPx, yPx, other.xPx, other.yPx);
        }

        Point movedBy(double dxPx, double dyPx) {
            return new Point(xPx + dxPx, yPx + dyPx);
        }
    }

    public Fibre {
        points = List.copyOf(points);
    }

    public static Path2D path(List<Fibre> fibres) {
        Path2D path = new Path2D.Double();
        for (Fibre fibre : fibres) {
            path.moveTo(fibre.points.get(0).xPx, fibre.points.get(0).yPx);
            fibre.points.stream().skip(1).forEach(point -> path.lineTo(point.xPx, point.yPx));
        }
        return path;
    }

    public double lengthPx() {
        double lengthPx = 0;
        for (int i = 0; i < points.size(); i++) {
            lengthPx += sharePx(i);
        }
        return lengthPx;
    }

    /** The length that a point stands for: half of the way to each neighbour. */
    double sharePx(int point) {
        return (at(point).distancePx(at(point - 1)) + at(point).distancePx(at(point + 1))) / 2;
    }

    /** From +x towards +y, within [-π/2, π/2]. */
    public double axisRad(int point) {
        return Angles.wrapAxis(
                Math.atan2(at(point + 1).yPx - at(point - 1).yPx, at(point + 1).xPx - at(point - 1).xPx));
    }

    Fibre movedBy(double dxPx, double dyPx) {
        return new Fibre(points.stream().map(point -> point.movedBy(dxPx, dyPx)).toList());
    }

    List<Fibre> piecesWhere(Predicate<Point> isKept) {
        List<Fibre> pieces = new ArrayList<>();
        int first = 0;
        for (int end = 0; end <= points.size(); end++) {
            if (end == points.size() || !isKept.test(points.get(end))) {
                if (end - first > 1) {
                    pieces.add(new Fibre(points.subList(first, end)));
                }
                first = end + 1;
            }
        }
        return pieces;
    }

    private Point at(int point) {
        return points.get(Math.max(0, Math.min(points.size() - 1, point)));
    }
}
