package myosintracker.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myosintracker.common.Numbers;
import myosintracker.common.RunControl;
import myosintracker.report.overlay.OverlayPainter;
import myosintracker.report.plot.Palette;
import myosintracker.track.MotionState;

/** Puts a legend of the overlay's colours on the movie, or takes it off. It starts off, since it hides pixels. */
public final class ToggleLegend extends PlainCommand {
    static final String NAME = "Myosin Tracker legend";
    private static final int SMALLEST_FONT_PX = 9;
    private static final int LINES_PER_IMAGE = 36;

    public ToggleLegend() {}

    @Override
    void execute(Request request, RunControl control) {
        ImagePlus image = currentImage();
        if (has(image, NAME)) {
            FrameOverlay.replace(image, NAME, List.of());
        } else {
            draw(image, ShownResult.current().painter());
        }
    }

    /** For a new result, whose states may be others. */
    static void renew(ImagePlus image, OverlayPainter painter) {
        if (has(image, NAME)) {
            draw(image, painter);
        }
    }

    private static boolean has(ImagePlus image, String layer) {
        Overlay overlay = image.getOverlay();
        return overlay != null && Arrays.stream(overlay.toArray()).anyMatch(roi -> layer.equals(roi.getName()));
    }

    private static void draw(ImagePlus image, OverlayPainter painter) {
        Font font =
                new Font(Font.SANS_SERIF, Font.PLAIN, Math.max(SMALLEST_FONT_PX, image.getHeight() / LINES_PER_IMAGE));
        List<Roi> lines = new ArrayList<>();
        for (MotionState state : painter.states()) {
            addLine(lines, state.key(), Palette.onImage(state), font);
        }
        painter.flow()
                .ifPresent(flow -> addLine(
                        lines, "flow in " + Numbers.rounded(flow.framesShown(), 2) + " frames", Palette.FLOW, font));
        if (has(image, FrameOverlay.FIBRES_NAME)) {
            addLine(lines, "actin", Palette.PURPLE, font);
        }
        addLine(lines, "dashed: excluded", Color.WHITE, font);
        FrameOverlay.replace(image, NAME, lines);
    }

    private static void addLine(List<Roi> lines, String text, Color colour, Font font) {
        int top = lines.stream().mapToInt(line -> line.getBounds().height).sum();
        TextRoi line = new TextRoi(0, top, " " + text + " ", font);
        line.setStrokeColor(colour);
        line.setFillColor(Color.BLACK);
        line.setAntiAlias(true);
        lines.add(line);
    }
}
