package myosintracker.linking;

import java.awt.geom.Point2D;
import java.util.List;
import myosintracker.detection.Spot;

/**
 * One binding event: its spots in order of time, at most one per frame. Frames may be missing. Positions and steps
 * given here have the drift taken out; those of the spots are as seen in the image.
 */
public record Track(int id, List<Spot> spots, Drift drift) {
    public Track {
        spots = List.copyOf(spots);
    }

    public Track(int id, List<Spot> spots) {
        this(id, spots, Drift.NONE);
    }

    public int size() {
        return spots.size();
    }

    public Spot spot(int point) {
        return spots.get(point);
    }

    public Spot last() {
        return spots.get(spots.size() - 1);
    }

    public int frame(int point) {
        return spots.get(point).frame();
    }

    /** From the first frame to the last, both counted. */
    public int dwellFrames() {
        return last().frame() - frame(0) + 1;
    }

    public double xPx(int point) {
        return spot(point).xPx() - drift.xPx(frame(point));
    }

    public double yPx(int point) {
        return spot(point).yPx() - drift.yPx(frame(point));
    }

    /** Whether the next frame continues this point. A jump over missing frames is no step. */
    public boolean hasStep(int point) {
        return point >= 0 && point + 1 < size() && frame(point + 1) == frame(point) + 1;
    }

    /** NaN where no step leaves the point. */
    public double stepXPx(int point) {
        return hasStep(point) ? xPx(point + 1) - xPx(point) : Double.NaN;
    }

    public double stepYPx(int point) {
        return hasStep(point) ? yPx(point + 1) - yPx(point) : Double.NaN;
    }

    public double stepPx(int point) {
        return hasStep(point) ? distancePx(point, point + 1) : Double.NaN;
    }

    public double squaredDistancePx2(int from, int to) {
        return Point2D.distanceSq(xPx(from), yPx(from), xPx(to), yPx(to));
    }

    public double distancePx(int from, int to) {
        return Math.sqrt(squaredDistancePx2(from, to));
    }

    public double pathPx(int from, int to) {
        double length = 0;
        for (int point = from; point < to; point++) {
            length += distancePx(point, point + 1);
        }
        return length;
    }

    public double largestAreaPx2() {
        double largest = 0;
        for (Spot spot : spots) {
            largest = Math.max(largest, spot.areaPx2());
        }
        return largest;
    }
}
