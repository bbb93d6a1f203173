package myosintracker.report.overlay;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import myosintracker.common.Once;
import myosintracker.network.flow.FlowField;
import myosintracker.report.plot.Palette;
import myosintracker.results.SpotRow;
import myosintracker.statistics.Filament;
import myosintracker.track.Axis;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * Draws the filaments of one frame: ellipse, head arrow and trail, coloured by state. It holds no shapes, so its cost
 * is that of the frame on show, however long the movie.
 */
public final class OverlayPainter {
    public static final int TRAIL_STEPS = 25;
    private static final double ARROW_PX = 7;

    private final Map<Integer, List<SpotRow>> byFrame = new HashMap<>();

    private final List<MotionState> states;
    private final Once<Optional<FlowArrows>> flow;

    public OverlayPainter(List<Filament> filaments) {
        states = Palette.legendOf(filaments);
        flow = new Once<>(() -> FlowField.under(filaments).map(FlowArrows::new));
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

    /** A layer of its own, where the network flows. */
    public Optional<FlowArrows> flow() {
        return flow.get();
    }

    /** The states that a legend names. */
    public List<MotionState> states() {
        return states;
    }

    /** Those that have {@link #lines} in a frame. */
    public Set<MotionState> statesIn(int frame) {
        Set<MotionState> drawn = EnumSet.noneOf(MotionState.class);
        for (SpotRow row : spotsIn(frame)) {
            for (int point = trailStart(row); point <= row.point(); point++) {
                drawn.add(row.filament().motion().state(point));
            }
        }
        return drawn;
    }

    /** All that is drawn in a state's colour for some of a frame's spots, in pixels. */
    public Shape lines(int frame, MotionState state, Predicate<Spot> wanted) {
        Path2D lines = new Path2D.Float();
        for (SpotRow row : spotsIn(frame)) {
            if (wanted.test(row.spot())) {
                addTrail(row, state, lines);
                if (row.filament().motion().state(row.point()) == state) {
                    addFilament(row, lines);
                }
            }
        }
        return lines;
    }

    /** The spots whose outline may reach into a region. */
    public static Predicate<Spot> reaching(Rectangle2D regionPx) {
        return spot -> Glyphs.outline(spot).getBounds2D().intersects(regionPx);
    }

    public static void smooth(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** Draws what falls into {@code visible}, which like the line width is in the units of the screen. */
    public void paint(Graphics2D g, int frame, AffineTransform pixelsToScreen, Rectangle2D visible, float lineWidth) {
        smooth(g);
        g.setStroke(new BasicStroke(lineWidth, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        Predicate<Spot> shown = spot -> pixelsToScreen
                .createTransformedShape(Glyphs.outline(spot))
                .getBounds2D()
                .intersects(visible);
        for (MotionState state : statesIn(frame)) {
            g.setColor(Palette.onImage(state));
            g.draw(pixelsToScreen.createTransformedShape(lines(frame, state, shown)));
        }
    }

    /** In one line of text, for a dark ground. */
    void paintLegend(Graphics2D g, int left, int baseline) {
        int x = left;
        for (MotionState state : states) {
            g.setColor(Palette.onImage(state));
            g.drawString(state.key(), x, baseline);
            x += g.getFontMetrics().stringWidth(state.key() + "   ");
        }
        g.setColor(Color.LIGHT_GRAY);
        g.drawString("dashed: excluded", x, baseline);
    }

    /** NaN where no head is drawn: on a round object, or in a track of one frame. */
    public static double headRad(Motion motion, int point) {
        Spot spot = motion.track().spot(point);
        return motion.size() > 1 && spot.aPx() >= Axis.LEAST_ELONGATION * spot.bPx()
                ? motion.orientationRad(point)
                : Double.NaN;
    }

    private static int trailStart(SpotRow row) {
        return Math.max(0, row.point() - TRAIL_STEPS);
    }

    private static void addTrail(SpotRow row, MotionState state, Path2D lines) {
        Motion motion = row.filament().motion();
        Track track = motion.track();
        for (int from = trailStart(row); from < row.point(); from++) {
            if (motion.state(from) == state) {
                if (from == trailStart(row) || motion.state(from - 1) != state) {
                    lines.moveTo(track.spot(from).xPx(), track.spot(from).yPx());
                }
                lines.lineTo(track.spot(from + 1).xPx(), track.spot(from + 1).yPx());
            }
        }
    }

    private static void addFilament(SpotRow row, Path2D lines) {
        Spot spot = row.spot();
        double headRad = headRad(row.filament().motion(), row.point());
        if (!Double.isNaN(headRad)) {
            double tip = Spot.OUTLINE_SCALE * spot.aPx();
            double arrowPx = Math.min(ARROW_PX, 0.7 * tip);
            lines.append(Glyphs.arrow(spot.xPx(), spot.yPx(), headRad, tip, tip + arrowPx, arrowPx / 2), false);
        }
        lines.append(row.filament().selection().included() ? Glyphs.outline(spot) : Glyphs.dashedOutline(spot), false);
    }
}
