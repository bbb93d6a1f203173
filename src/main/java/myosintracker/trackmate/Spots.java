package myosintracker.trackmate;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.SpotRoi;
import java.util.Arrays;
import myosintracker.report.Glyphs;
import myosintracker.results.SpotRow;

/** Between our spots, in pixels, and TrackMate's, in the image's units. Both put pixel centres on whole numbers. */
final class Spots {
    private Spots() {}

    static Spot toTrackMate(myosintracker.detection.Spot spot, double pixelSize) {
        double[][] offsets = Glyphs.outlineOffsetsPx(spot);
        SpotRoi contour = new SpotRoi(
                Arrays.stream(offsets[0]).map(x -> x * pixelSize).toArray(),
                Arrays.stream(offsets[1]).map(y -> y * pixelSize).toArray());
        Spot converted = new Spot(spot.xPx() * pixelSize, spot.yPx() * pixelSize, 0, contour.radius(), spot.contrast());
        converted.setRoi(contour);
        SpotRow row = SpotRow.alone(spot);
        Features.ELLIPSE.forEach(column -> converted.putFeature(
                Features.key(column.name()), column.number().applyAsDouble(row)));
        return converted;
    }

    /** Another detector's spot has a position and nothing else. */
    static myosintracker.detection.Spot fromTrackMate(Spot spot, double pixelSize) {
        return SpotRow.spotFrom(
                (int) Features.of(spot, Spot.FRAME),
                spot.getDoublePosition(0) / pixelSize,
                spot.getDoublePosition(1) / pixelSize,
                column -> Features.of(spot, Features.key(column)));
    }
}
