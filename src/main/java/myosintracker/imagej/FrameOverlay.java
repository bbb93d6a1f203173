package myosintracker.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.report.OverlayPainter;

/**
 * The filaments of one frame, as one ROI that paints them on demand. An ordinary ROI for each spot would make ImageJ
 * walk through all of them at every repaint.
 */
public final class FrameOverlay extends Roi {
    static final String NAME = "Myosin Tracker filaments";

    private static final long serialVersionUID = 1L;

    private final transient OverlayPainter painter;
    private final int movieFrame;

    private FrameOverlay(OverlayPainter painter, int movieFrame, int width, int height) {
        super(0, 0, width, height);
        this.painter = painter;
        this.movieFrame = movieFrame;
        setPosition(movieFrame + 1);
        // Saved with the image it becomes a plain rectangle, which should not show.
        setStrokeColor(new Color(0, 0, 0, 0));
    }

    /** Replaces an earlier overlay of ours, and keeps the image's other ROIs. */
    public static void show(ImagePlus image, OverlayPainter painter) {
        int frames = image.getStackSize() / image.getNChannels();
        replace(
                image,
                NAME,
                IntStream.range(0, frames)
                        .<Roi>mapToObj(frame -> new FrameOverlay(painter, frame, image.getWidth(), image.getHeight()))
                        .toList());
    }

    static void replace(ImagePlus image, String name, List<Roi> rois) {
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
                before == null ? false : Arrays.stream(overlay.toArray()).noneMatch(FrameOverlay.class::isInstance));
        image.setOverlay(overlay.size() == 0 ? null : overlay);
    }

    @Override
    public void drawOverlay(Graphics graphics) {
        double zoom = getMagnification();
        Rectangle source = ic == null ? getBounds() : ic.getSrcRect();
        // ImageJ moves this ROI when the image is cropped.
        AffineTransform toScreen = new AffineTransform(
                zoom, 0, 0, zoom, zoom * (getXBase() + 0.5 - source.x), zoom * (getYBase() + 0.5 - source.y));
        Graphics2D g = (Graphics2D) graphics.create();
        painter.paint(
                g,
                movieFrame,
                toScreen,
                new Rectangle2D.Double(0, 0, zoom * source.width, zoom * source.height),
                zoom < 2 ? 1.1f : 1.6f);
        painter.paintLegend(g, 6, 6);
        g.dispose();
    }
}
