package myosintracker.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import myosintracker.detection.Spot;
import myosintracker.motion.Motion;
import myosintracker.motion.MotionState;
import myosintracker.results.SpotRow;
import myosintracker.statistics.Filament;

/**
 * Draws the filaments of one frame: ellipse, head arrow and trail, coloured by state. It holds no shapes, so its cost
 * is that of the frame on show, however long the movie.
 */
public final class OverlayPainter {
    private static final int TRAIL_STEPS = 25;
    private static final double ARROW_PX = 7;
    private static final Color LEGEND_GROUND = new Color(0, 0, 0, 170);

    private final Map<Integer, List<SpotRow>> byFrame = new HashMap<>();

    private final List<MotionState> states;

    public OverlayPainter(List<Filament> filaments) {
        states = Palette.legendOf(filaments);
        for (SpotRow row : SpotRow.table(filaments).rows()) {
            byFrame.computeIfAbsent(row.spot().frame(), frame -> new ArrayList<>())
                    .add(row);
        }
    }

    public List<SpotRow> spotsIn(int frame) {
        return Collections.unmodifiableList(byFrame.getOrDefault(frame, List.of()));
    }

    /** The filament nearest to a point, if the point lies on or close to its ellipse. */
    public Optional<Filament> filamentAt(int frame, double xPx, double yPx) {
        return spotsIn(frame).stream()
                .filter(row -> Glyphs.outline(row.spot()).intersects(xPx - 3, yPx - 3, 6, 6))
                .min(Comparator.comparingDouble(row -> Point2D.distanceSq(
                        xPx, yPx, row.spot().xPx(), row.spot().yPx())))
                .map(SpotRow::filament);
    }

    /** Draws what falls into {@code visible}, which like the line width is in the units of the screen. */
    public void paint(Graphics2D g, int frame, AffineTransform pixelsToScreen, Rectangle2D visible, float lineWidth) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Stroke solid = new BasicStroke(lineWidth, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        Stroke dashed = dashed(lineWidth);
        for (SpotRow row : spotsIn(frame)) {
            Spot spot = row.spot();
            Shape outline = pixelsToScreen.createTransformedShape(Glyphs.outline(spot));
            if (outline.getBounds2D().intersects(visible)) {
                Motion motion = row.filament().motion();
                g.setStroke(solid);
                paintTrail(g, motion, row.point(), pixelsToScreen);
                g.setColor(Palette.onImage(motion.state(row.point())));
                double tip = Spot.OUTLINE_SCALE * spot.aPx();
                double arrowPx = Math.min(ARROW_PX, 0.7 * tip);
                if (motion.size() > 1) {
                    g.draw(pixelsToScreen.createTransformedShape(Glyphs.arrow(
                            spot.xPx(),
                            spot.yPx(),
                            motion.orientationRad(row.point()),
                            tip,
                            tip + arrowPx,
                            arrowPx / 2)));
                }
                g.setStroke(row.filament().selection().included() ? solid : dashed);
                g.draw(outline);
            }
        }
    }

    /** With its top left corner at a point on the screen. */
    public void paintLegend(Graphics2D g, int left, int top) {
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setColor(LEGEND_GROUND);
        int width = 36 + g.getFontMetrics().stringWidth(MotionState.PROCESSIVE.key());
        g.fillRoundRect(left, top, width, 22 + 15 * states.size(), 6, 6);
        for (int line = 0; line <= states.size(); line++) {
            boolean isState = line < states.size();
            g.setColor(isState ? Palette.onImage(states.get(line)) : Color.LIGHT_GRAY);
            g.setStroke(isState ? new BasicStroke(1.5f) : dashed(1.2f));
            g.draw(new Ellipse2D.Double(left + 6, top + 7 + 15 * line, 18, 8));
            g.setColor(Color.WHITE);
            g.drawString(isState ? states.get(line).key() : "excluded", left + 30, top + 15 + 15 * line);
        }
    }

    private static void paintTrail(Graphics2D g, Motion motion, int point, AffineTransform pixelsToScreen) {
        Map<MotionState, Path2D> byState = new EnumMap<>(MotionState.class);
        int first = Math.max(0, point - TRAIL_STEPS);
        for (int from = first; from < point; from++) {
            Path2D path = byState.computeIfAbsent(motion.state(from), state -> new Path2D.Double());
            if (from == first || motion.state(from) != motion.state(from - 1)) {
                path.moveTo(
                        motion.track().spot(from).xPx(),
                        motion.track().spot(from).yPx());
            }
            path.lineTo(
                    motion.track().spot(from + 1).xPx(),
                    motion.track().spot(from + 1).yPx());
        }
        byState.forEach((state, path) -> {
            g.setColor(Palette.onImage(state));
            g.draw(pixelsToScreen.createTransformedShape(path));
        });
    }

    private static Stroke dashed(float width) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {3 * width, 2.5f * width}, 0);
    }
}
