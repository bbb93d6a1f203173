package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.SpotCollection;
import java.util.List;

/** In the XML of release 1.0, the settings and the image's scales are features of the best spot of each frame. */
final class Release1Notes {
    private static final String MARK = "MYOSIN_NOTES";
    private static final String PREFIX = "MYOSIN_NOTE_";
    private static final String INTERVAL = "INTERVAL";

    private Release1Notes() {}

    static Notes read(SpotCollection spots) {
        Notes notes = new Notes();
        // A spot drawn by hand tells of the image at that time, which may have been recalibrated or a placeholder.
        for (boolean byHand : List.of(false, true)) {
            for (Spot spot : spots.iterable(false)) {
                if (spot.getFeature(MARK) != null && Spots.isDrawnByHand(spot) == byHand) {
                    notes.fillFrom(Notes.among(spot.getFeatures(), PREFIX));
                }
            }
        }
        return notes;
    }

    /** Takes them off the spots, and gives the scales their units. */
    static Notes collect(Model model) {
        Notes notes = read(model.getSpots());
        if (notes.has(Images.PIXEL_WIDTH)) {
            notes.fillFrom(Images.scales(
                    notes.get(Images.PIXEL_WIDTH),
                    notes.get(Images.PIXEL_HEIGHT),
                    model.getSpaceUnits(),
                    notes.get(INTERVAL),
                    model.getTimeUnits()));
            notes.copy(new Notes(), INTERVAL);
        }
        for (Spot spot : model.getSpots().iterable(false)) {
            if (spot.getFeatures().remove(MARK) != null) {
                spot.getFeatures().keySet().removeIf(key -> key.startsWith(PREFIX));
            }
        }
        return notes;
    }
}
