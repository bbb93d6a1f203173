package myosintracker.trackmate;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.SpotRoi;
import java.util.Arrays;
import myosintracker.report.overlay.Glyphs;
import myosintracker.results.SpotRow;

/**
 * Between our spots, in pixels, and TrackMate's, in the image's units. Both put pixel centres on whole numbers.
 * TrackMate converts no position when the image is calibrated anew, so each spot keeps the size of the pixel under
 * which it was placed.
 */
final class Spots {
    private static final String PIXEL_WIDTH = "MYOSIN_PLACED_PIXEL";
    /** Only where it differs from the width. */
    private static final String PIXEL_HEIGHT = "MYOSIN_PLACED_PIXEL_HEIGHT";
    /** A checksum of the position, which tells whether the spot has been moved since. */
    private static final String PLACE = "MYOSIN_PLACED_AT";

    private static final String SEMI_AXIS = Features.key("a_px");

    private Spots() {}

    static Spot toTrackMate(myosintracker.track.Spot spot, double pixelSize) {
        double[][] offsets = Glyphs.outlineOffsetsPx(spot);
        SpotRoi contour = new SpotRoi(
                Arrays.stream(offsets[0]).map(x -> x * pixelSize).toArray(),
                Arrays.stream(offsets[1]).map(y -> y * pixelSize).toArray());
        Spot converted = new Spot(spot.xPx() * pixelSize, spot.yPx() * pixelSize, 0, contour.radius(), spot.contrast());
        converted.setRoi(contour);
        SpotRow row = SpotRow.alone(spot);
        Features.ELLIPSE.forEach(column -> converted.putFeature(
                Features.key(column.name()), column.number().applyAsDouble(row)));
        place(converted, pixelSize, pixelSize);
        return converted;
    }

    /** Another detector's spot has a position and nothing else. That is NaN until the spot is placed. */
    static myosintracker.track.Spot fromTrackMate(Spot spot) {
        return fromTrackMate(spot, 0);
    }

    /** With its frame counted from {@code firstFrame}. */
    static myosintracker.track.Spot fromTrackMate(Spot spot, int firstFrame) {
        return SpotRow.spotFrom(
                (int) Features.of(spot, Spot.FRAME) - firstFrame,
                xPx(spot),
                yPx(spot),
                column -> Features.of(spot, Features.key(column)));
    }

    static double xPx(Spot spot) {
        return spot.getDoublePosition(0) / Features.of(spot, PIXEL_WIDTH);
    }

    static double yPx(Spot spot) {
        return spot.getDoublePosition(1) / pixelHeight(spot);
    }

    static boolean hasShape(Spot spot) {
        return !Double.isNaN(Features.of(spot, SEMI_AXIS));
    }

    /** TrackMate's edit tool gives its spots this quality. */
    static boolean isDrawnByHand(Spot spot) {
        return Features.of(spot, Spot.QUALITY) == -1;
    }

    static boolean isPlaced(Spot spot) {
        return spot.getFeature(PIXEL_WIDTH) != null;
    }

    /** Whether it was made or moved since our analyzer last saw it, and so lies where the image now shows it. */
    static boolean isNewOrMoved(Spot spot) {
        return isPlaced(spot) ? Features.of(spot, PLACE) != checksum(spot) : spot.getFeature(SEMI_AXIS) == null;
    }

    static void place(Spot spot, double pixelWidth, double pixelHeight) {
        spot.putFeature(PIXEL_WIDTH, pixelWidth);
        spot.putFeature(PLACE, checksum(spot));
        spot.getFeatures().compute(PIXEL_HEIGHT, (key, old) -> pixelHeight == pixelWidth ? null : pixelHeight);
    }

    /** For a spot that was moved on TrackMate's placeholder, which has the model's units. */
    static void keepScale(Spot spot) {
        if (isPlaced(spot)) {
            spot.putFeature(PLACE, checksum(spot));
        }
    }

    /** Those that are not placed yet take the pixel of these notes, if they have one. */
    static void placeTheRest(Iterable<Spot> spots, Notes image) {
        if (image.get(Images.PIXEL_WIDTH) > 0) {
            for (Spot spot : spots) {
                if (!isPlaced(spot)) {
                    place(spot, image.get(Images.PIXEL_WIDTH), image.get(Images.PIXEL_HEIGHT));
                }
            }
        }
    }

    private static double pixelHeight(Spot spot) {
        return spot.getFeatures().getOrDefault(PIXEL_HEIGHT, Features.of(spot, PIXEL_WIDTH));
    }

    private static double checksum(Spot spot) {
        return spot.getDoublePosition(0) + Math.PI * spot.getDoublePosition(1);
    }
}
