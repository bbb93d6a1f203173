package myosintracker.trackmate;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.SpotCollection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The modules that TrackMate hands spots but no model. Each leaves its notes on the spots, as undeclared features,
 * until the {@link RunRecord} collects them.
 */
enum Sender {
    DETECTOR,

    /** The detector again, with an outline that is too long for every spot to carry. */
    REGION,
    TRACKER,
    SPOT_ANALYZER;

    /** @param onMostSpots false for the few spots that gap closing or a merged file brings */
    record Letter(Notes notes, boolean onMostSpots) {}

    private final String mark = "MYOSIN_FROM_" + name();
    private final String prefix = mark + "_";

    void send(Notes notes, Iterable<Spot> spots) {
        Map<String, Double> features = new HashMap<>(Map.of(mark, 1.0));
        notes.forEach((name, value) -> features.put(prefix + name, value));
        for (Spot spot : spots) {
            if (spot.getFeature(mark) != null) {
                takeFrom(spot);
            }
            features.forEach(spot::putFeature);
        }
    }

    /** Takes the notes off the spots. Null if there are none. */
    @Nullable
    Letter collect(SpotCollection spots) {
        Notes notes = null;
        int carriers = 0;
        for (Spot spot : spots.iterable(false)) {
            if (spot.getFeature(mark) != null) {
                notes = notes == null ? Notes.among(spot.getFeatures(), prefix) : notes;
                carriers++;
                takeFrom(spot);
            }
        }
        return notes == null ? null : new Letter(notes, 2 * carriers > spots.getNSpots(false));
    }

    private void takeFrom(Spot spot) {
        spot.getFeatures().keySet().removeIf(key -> key.startsWith(mark));
    }
}
