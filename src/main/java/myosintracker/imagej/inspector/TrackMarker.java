package myosintracker.imagej.inspector;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.imagej.FrameOverlay;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.FrameMap;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** Points out the inspector's track on the movie. */
final class TrackMarker {
    private static final String NAME = "Myosin Tracker chosen track";
    /** Clear of a filament's ellipse and arrow. */
    private static final double RADIUS_PX = 22;

    private TrackMarker() {}

    /** Rings it in each of its frames, and goes to the first unless one of them is on show. */
    static void mark(ImagePlus image, Track track, FrameMap frames) {
        FrameOverlay.replace(
                image,
                NAME,
                track.spots().stream()
                        .flatMap(spot -> IntStream.range(0, frames.step())
                                .mapToObj(part -> ring(image, spot, frames.firstInMovie(spot.frame()) + part)))
                        .toList());
        int shownFrame = frames.inResult(ImagePlusMovies.currentFrame(image));
        Spot spot = track.spots().stream()
                .filter(own -> own.frame() == shownFrame)
                .findFirst()
                .orElse(track.spot(0));
        ImagePlusMovies.showFrame(image, frames.inMovie(spot.frame()));
        scrollTo(image, spot);
    }

    static void clear(ImagePlus image) {
        FrameOverlay.replace(image, NAME, List.of());
    }

    private static Roi ring(ImagePlus image, Spot spot, int imageFrame) {
        Roi ring =
                new OvalRoi(spot.xPx() + 0.5 - RADIUS_PX, spot.yPx() + 0.5 - RADIUS_PX, 2 * RADIUS_PX, 2 * RADIUS_PX);
        ring.setStrokeColor(Color.YELLOW);
        FrameOverlay.place(ring, image, imageFrame);
        return ring;
    }

    private static void scrollTo(ImagePlus image, Spot spot) {
        ImageCanvas canvas = image.getCanvas();
        if (canvas != null && !canvas.getSrcRect().contains(spot.xPx(), spot.yPx())) {
            Rectangle view = new Rectangle(canvas.getSrcRect());
            view.x = Math.max(0, Math.min(image.getWidth() - view.width, (int) spot.xPx() - view.width / 2));
            view.y = Math.max(0, Math.min(image.getHeight() - view.height, (int) spot.yPx() - view.height / 2));
            canvas.setSourceRect(view);
            canvas.repaint();
        }
    }
}
