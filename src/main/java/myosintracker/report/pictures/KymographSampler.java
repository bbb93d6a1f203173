package myosintracker.report.pictures;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.report.plot.GreyScale;
import myosintracker.track.Track;

/** Gathers the brightness above the background along one track's path: a column for each frame, with the path's start at the foot. */
final class KymographSampler implements FramePass.Taker {
    /** Before and after the track, to show whether the filament really came and went. */
    private static final int MARGIN_FRAMES = 5;

    private static final double MARGIN_PX = 20;
    /** The brightest of three strips counts, each 3 px wide, so that a filament beside the line still shows. */
    private static final int STRIP_PX = 3;
    /** The normal to the line is taken over twice this, which rounds its corners. */
    private static final double NORMAL_REACH_PX = 3;

    private final Track track;
    private final int firstFrame;
    private final int lastFrame;
    private final int stride;
    private final double[] alongPx;
    private final List<Line2D> normals;
    private final Frame values;

    /** @param mostColumns of a longer track, only every so many frames are read */
    KymographSampler(Track track, int movieFrames, int mostColumns) {
        this.track = track;
        firstFrame = Math.max(0, track.frame(0) - MARGIN_FRAMES);
        lastFrame = Math.min(movieFrames - 1, track.last().frame() + MARGIN_FRAMES);
        stride = 1 + (lastFrame - firstFrame) / mostColumns;
        GuideLine line = new GuideLine(track.spots(), MARGIN_PX);
        alongPx = track.spots().stream().mapToDouble(line::distanceAlongPx).toArray();
        values = new Frame(1 + (lastFrame - firstFrame) / stride, 1 + (int) line.lengthPx());
        normals = IntStream.range(0, values.height())
                .mapToObj(row -> unitNormal(line, row))
                .toList();
    }

    @Override
    public int[] frames() {
        return IntStream.range(0, values.width())
                .map(column -> firstFrame + column * stride)
                .toArray();
    }

    @Override
    public void take(int column, Frame frame) {
        double background = GreyScale.backgroundOf(frame);
        for (int row = 0; row < values.height(); row++) {
            values.row(values.height() - 1 - row)[column] =
                    (float) (brightestStrip(frame, normals.get(row)) - background);
        }
    }

    Track track() {
        return track;
    }

    Frame values() {
        return values;
    }

    int nearestFrame(double frame) {
        return (int) Math.max(firstFrame, Math.min(lastFrame, Math.round(frame)));
    }

    /** The brightness at a distance along the line, in a frame of the picture. */
    double valueAt(int frame, double distancePx) {
        return values.row(values.height() - 1 - (int) Math.round(distancePx))[(frame - firstFrame) / stride];
    }

    double alongPx(int point) {
        return alongPx[point];
    }

    /** In frames, and in pixels along the line. */
    Rectangle2D extent() {
        return new Rectangle2D.Double(firstFrame - stride / 2.0, -0.5, values.width() * stride, values.height());
    }

    /** From the line's point, one pixel across it. */
    private static Line2D unitNormal(GuideLine line, double distancePx) {
        Point2D centre = line.at(distancePx);
        Point2D behind = line.at(distancePx - NORMAL_REACH_PX);
        Point2D ahead = line.at(distancePx + NORMAL_REACH_PX);
        double angleRad = Math.atan2(ahead.getY() - behind.getY(), ahead.getX() - behind.getX());
        return new Line2D.Double(
                centre.getX(), centre.getY(), centre.getX() - Math.sin(angleRad), centre.getY() + Math.cos(angleRad));
    }

    /** NaN off the image and on masked pixels. */
    private static double brightestStrip(Frame frame, Line2D normal) {
        double brightest = Double.NaN;
        for (int strip = -1; strip <= 1; strip++) {
            double sum = 0;
            for (int across = strip * STRIP_PX - STRIP_PX / 2; across <= strip * STRIP_PX + STRIP_PX / 2; across++) {
                sum += frame.valueNear(
                        normal.getX1() + across * (normal.getX2() - normal.getX1()),
                        normal.getY1() + across * (normal.getY2() - normal.getY1()));
            }
            if (Double.isFinite(sum) && !(brightest >= sum / STRIP_PX)) {
                brightest = sum / STRIP_PX;
            }
        }
        return brightest;
    }
}
