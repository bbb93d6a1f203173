package myosintracker.report.overlay;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.network.flow.FlowField;
import myosintracker.statistics.Span;

/** Arrows of a flow where filaments have shown it, on one scale throughout the movie. */
public final class FlowArrows {
    private static final int MOST_PER_SIDE = 20;
    /** The longest arrow, over the distance between two. */
    private static final double LONGEST = 1.3;
    /** A mean over some frames is taken from so many of them. */
    private static final int SAMPLED_FRAMES = 16;

    private final FlowField field;
    private final List<Point2D> placesPx;
    private final double spacingPx;
    private final double fastestPx;

    public FlowArrows(FlowField field) {
        this.field = field;
        int stride = (Math.max(field.grid().columns(), field.grid().rows()) - 1) / MOST_PER_SIDE + 1;
        placesPx = field.visitedPx(stride);
        spacingPx = stride * field.grid().cellPx();
        fastestPx = sampled(new Span(0, field.grid().frames()))
                .mapToDouble(frame -> placesPx.stream()
                        .mapToDouble(place ->
                                meanPx(place, new Span(frame, frame + 1)).distance(0, 0))
                        .max()
                        .orElse(0))
                .max()
                .orElse(0);
    }

    public boolean covers(int frame) {
        return frame >= 0 && frame < field.grid().frames();
    }

    /** An arrow shows how far the network would go in so many frames. */
    public double framesShown() {
        return LONGEST * spacingPx / fastestPx;
    }

    /** Each is centred on its place. */
    public Shape in(Span frames) {
        Path2D arrows = new Path2D.Float();
        for (Point2D place : placesPx) {
            Point2D velocityPx = meanPx(place, frames);
            double halfPx = framesShown() * velocityPx.distance(0, 0) / 2;
            double angleRad = Math.atan2(velocityPx.getY(), velocityPx.getX());
            arrows.append(
                    Glyphs.arrow(
                            place.getX(), place.getY(), angleRad, -halfPx, halfPx, Math.min(halfPx, spacingPx / 5)),
                    false);
        }
        return arrows;
    }

    private Point2D meanPx(Point2D place, Span frames) {
        List<Point2D> velocities = sampled(frames)
                .mapToObj(frame -> field.velocityPx(place.getX(), place.getY(), frame))
                .toList();
        return new Point2D.Double(
                velocities.stream().mapToDouble(Point2D::getX).sum() / velocities.size(),
                velocities.stream().mapToDouble(Point2D::getY).sum() / velocities.size());
    }

    private static IntStream sampled(Span frames) {
        return frames.parts(SAMPLED_FRAMES).stream().mapToInt(Span::middle);
    }
}
