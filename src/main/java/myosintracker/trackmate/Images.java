package myosintracker.trackmate;

import ij.ImagePlus;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Calibration;
import myosintracker.movie.Units;
import net.imagej.ImgPlus;
import net.imglib2.exception.ImgLibException;
import net.imglib2.img.imageplus.ImagePlusImg;
import org.jspecify.annotations.Nullable;

/** The size and the scales of TrackMate's image, as {@link Notes}. */
final class Images {
    static final String WIDTH = "WIDTH";
    static final String HEIGHT = "HEIGHT";
    static final String SLICES = "SLICES";
    static final String FRAMES = "FRAMES";
    /** In the image's own units, like TrackMate's positions. */
    static final String PIXEL_WIDTH = "PIXEL_WIDTH";

    static final String PIXEL_HEIGHT = "PIXEL_HEIGHT";
    static final String PIXEL_WIDTH_UM = "PIXEL_WIDTH_UM";
    static final String PIXEL_HEIGHT_UM = "PIXEL_HEIGHT_UM";
    static final String INTERVAL_S = "INTERVAL_S";
    /** Tells an open image from the same file opened again. */
    static final String OPENING = "OPENING";

    /** What TrackMate shows where it cannot find an XML's movie. Its size and its scales are made up. */
    private static final String PLACEHOLDER_TITLE = "blank";

    private static final int PLACEHOLDER_SIDE_PX = 512;

    private Images() {}

    /** The image behind what TrackMate hands to detectors and analyzers. */
    static @Nullable ImagePlus behind(ImgPlus<?> wrapped) {
        try {
            return wrapped.getImg() instanceof ImagePlusImg<?, ?> pixels ? pixels.getImagePlus() : null;
        } catch (ImgLibException none) {
            return null;
        }
    }

    /** False for TrackMate's placeholder, and for an image that has been closed. */
    static boolean isMovie(ImagePlus image) {
        boolean placeholder = image.getTitle().equals(PLACEHOLDER_TITLE)
                && image.getOriginalFileInfo() == null
                && Math.abs(Math.max(image.getWidth(), image.getHeight()) - PLACEHOLDER_SIDE_PX) <= 1;
        return !placeholder && image.getProcessor() != null;
    }

    static Notes notes(ImagePlus image) {
        return scales(ImagePlusMovies.calibration(image))
                .with(PIXEL_WIDTH, image.getCalibration().pixelWidth)
                .with(PIXEL_HEIGHT, image.getCalibration().pixelHeight)
                .with(WIDTH, image.getWidth())
                .with(HEIGHT, image.getHeight())
                .with(SLICES, image.getNSlices())
                .with(FRAMES, image.getNFrames())
                .with(OPENING, Openings.inContext().numberOf(image));
    }

    /** Of scales in a model's units. TrackMate writes 1 for one that it does not know, whatever the unit. */
    static Notes scales(double width, double height, String lengthUnit, double interval, String timeUnit) {
        return scales(new Calibration(
                width == 1 ? Double.NaN : Units.pixelSizeUm(width, lengthUnit),
                width == 1 ? Double.NaN : Units.pixelSizeUm(height, lengthUnit),
                interval == 1 ? Double.NaN : interval * Units.secondsPer(timeUnit)));
    }

    static boolean haveOneSize(Notes first, Notes second) {
        return first.get(WIDTH) == second.get(WIDTH)
                && first.get(HEIGHT) == second.get(HEIGHT)
                && first.get(SLICES) == second.get(SLICES)
                && first.get(FRAMES) == second.get(FRAMES);
    }

    private static Notes scales(Calibration stated) {
        return new Notes()
                .with(PIXEL_WIDTH_UM, stated.pixelWidthUm())
                .with(PIXEL_HEIGHT_UM, stated.pixelHeightUm())
                .with(INTERVAL_S, stated.frameIntervalS());
    }
}
