package myosintracker.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.network.actin.Actin;
import myosintracker.network.actin.Fibre;
import myosintracker.pipeline.FrameMap;
import myosintracker.pipeline.Result;
import myosintracker.report.overlay.FlowArrows;
import myosintracker.report.overlay.OverlayPainter;
import myosintracker.report.plot.Palette;
import myosintracker.settings.Outline;
import myosintracker.statistics.Span;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import org.scijava.util.FloatArray;

/**
 * The lines of one colour in one frame, as one ROI that makes them on demand. An ordinary ROI for each spot would make
 * ImageJ walk through all of them at every repaint, and copy them for every frame that it flattens. In a saved TIFF it
 * becomes an ordinary composite ROI.
 */
public final class FrameOverlay extends ShapeRoi {
    static final String NAME = "Myosin Tracker filaments";
    static final String FLOW_NAME = "Myosin Tracker flow";

    static final String FIBRES_NAME = "Myosin Tracker actin";

    private static final long serialVersionUID = 2L;
    /** ImageJ puts pixel centres on halves. */
    private static final AffineTransform TO_IMAGEJ = AffineTransform.getTranslateInstance(0.5, 0.5);

    /** In pixels. It may leave out the spots that are not wanted. */
    private final transient Function<Predicate<Spot>, Shape> lines;

    private int timePoint;

    private FrameOverlay(Function<Predicate<Spot>, Shape> lines, Color colour, ImagePlus image, int imageFrame) {
        super(new Rectangle(image.getWidth(), image.getHeight()));
        this.lines = lines;
        setStrokeColor(colour);
        place(this, image, imageFrame);
        timePoint = imageFrame + 1;
    }

    /** Replaces an earlier overlay of ours, and keeps the image's other ROIs. */
    public static void show(ImagePlus image, Result result, OverlayPainter painter) {
        showFilaments(
                image,
                painter,
                FrameMap.of(result.settings()),
                result.settings().roi());
        showFibres(image, result.actin().map(Actin::fibres).orElse(List.of()));
        ToggleLegend.renew(image, painter);
    }

    /** Takes off every layer of a result. */
    public static void clear(ImagePlus image) {
        List.of(NAME, FLOW_NAME, FIBRES_NAME, ToggleLegend.NAME).forEach(layer -> replace(image, layer, List.of()));
    }

    /** The lines of an average lie on each of its frames. */
    private static void showFilaments(ImagePlus image, OverlayPainter painter, FrameMap frames, Outline roi) {
        if (image.getNChannels() > 1) {
            // Or else an image without a window is flattened with all frames' lines at once.
            image.setOpenAsHyperStack(true);
        }
        List<Roi> layers = new ArrayList<>(edge(roi));
        List<Roi> arrows = new ArrayList<>();
        for (int shown = frames.first(); shown < image.getStackSize() / image.getNChannels(); shown++) {
            int frame = frames.inResult(shown);
            for (MotionState state : painter.statesIn(frame)) {
                layers.add(new FrameOverlay(
                        wanted -> painter.lines(frame, state, wanted), Palette.onImage(state), image, shown));
            }
            FlowArrows flow = painter.flow().orElse(null);
            if (flow != null && flow.covers(frame)) {
                arrows.add(new FrameOverlay(wanted -> flow.in(new Span(frame, frame + 1)), Palette.FLOW, image, shown));
            }
        }
        replace(image, FLOW_NAME, arrows);
        replace(image, NAME, layers);
    }

    /** One ROI on all frames, where the fibres lay in the first. */
    static void showFibres(ImagePlus image, List<Fibre> fibres) {
        List<Roi> layer = new ArrayList<>();
        if (!fibres.isEmpty()) {
            layer.add(new ShapeRoi(TO_IMAGEJ.createTransformedShape(Fibre.path(fibres))));
            layer.get(0).setStrokeColor(Palette.PURPLE);
        }
        replace(image, FIBRES_NAME, layer);
    }

    /** None for the whole image. */
    public static List<Roi> edge(Outline roi) {
        if (roi.isAll()) {
            return List.of();
        }
        Roi edge = new ShapeRoi(roi.path());
        edge.setStrokeColor(Color.WHITE);
        return List.of(edge);
    }

    /** Ties a ROI to a time point, counted from 0, in every channel. */
    public static void place(Roi roi, ImagePlus image, int frame) {
        if (image.getNChannels() == 1 && !image.isHyperStack()) {
            roi.setPosition(frame + 1);
        } else if (ImagePlusMovies.axes(image).timeIsLabelledZ()) {
            roi.setPosition(0, frame + 1, 1);
        } else {
            roi.setPosition(0, 1, frame + 1);
        }
    }

    /** From any thread: the overlay on show is never changed, but swapped. */
    public static synchronized void replace(ImagePlus image, String name, List<Roi> rois) {
        Overlay before = image.getOverlay();
        Overlay overlay = before == null ? new Overlay() : before.create();
        for (Roi roi : before == null ? new Roi[0] : before.toArray()) {
            if (!name.equals(roi.getName())) {
                overlay.add(roi);
            }
        }
        for (Roi roi : rois) {
            roi.setName(name);
            overlay.add(roi);
        }
        overlay.selectable(
                before != null && Arrays.stream(overlay.toArray()).noneMatch(FrameOverlay.class::isInstance));
        image.setOverlay(overlay.size() == 0 ? null : overlay);
    }

    /** Flatten merges the channels into a plain stack, and then asks for the plain position alone. */
    @Override
    public int getPosition() {
        return timePoint > 0 ? timePoint : super.getPosition();
    }

    @Override
    public void setPosition(int slice) {
        super.setPosition(slice);
        timePoint = 0;
    }

    @Override
    public void setPosition(int channel, int slice, int frame) {
        super.setPosition(channel, slice, frame);
        timePoint = Math.max(0, Math.max(slice, frame));
    }

    /** Relative to the ROI's corner, which ImageJ moves when the image is cropped. */
    @Override
    public Shape getShape() {
        return TO_IMAGEJ.createTransformedShape(lines.apply(spot -> true));
    }

    /** What ImageJ saves: the kind of each segment, and its point. */
    @Override
    public float[] getShapeAsArray() {
        FloatArray values = new FloatArray();
        float[] point = new float[6];
        PathIterator path = getShape().getPathIterator(AffineTransform.getTranslateInstance(getXBase(), getYBase()));
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(point);
            values.addValue(kind);
            if (kind != PathIterator.SEG_CLOSE) {
                values.addValue(point[0]);
                values.addValue(point[1]);
            }
        }
        return values.copyArray();
    }

    @Override
    public void draw(Graphics graphics) {
        double zoom = getMagnification();
        // The canvas that ImageJ flattens on has no size.
        Rectangle source = ic == null || ic.getSrcRect().isEmpty()
                ? new Rectangle(getBounds().getSize())
                : ic.getSrcRect();
        Rectangle2D visiblePx = new Rectangle2D.Double(
                source.x - getXBase() - 0.5, source.y - getYBase() - 0.5, source.width, source.height);
        if (!source.intersects(getBounds())) {
            // Flatten moves the ROIs of other frames off the image.
            return;
        }
        AffineTransform toScreen =
                new AffineTransform(zoom, 0, 0, zoom, -zoom * visiblePx.getX(), -zoom * visiblePx.getY());
        Graphics2D g = (Graphics2D) graphics.create();
        OverlayPainter.smooth(g);
        g.setColor(getStrokeColor());
        g.setStroke(new BasicStroke(zoom < 2 ? 1.1f : 1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        g.draw(toScreen.createTransformedShape(lines.apply(OverlayPainter.reaching(visiblePx))));
        g.dispose();
    }
}
