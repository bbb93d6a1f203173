package myosintracker.trackmate;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.util.TMUtils;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import net.imagej.ImgPlus;

/**
 * What trackers and analyzers need but TrackMate does not hand them: the image's scales, and our settings. The notes
 * ride as undeclared features on the best spot of each frame, so they stay out of the tables, outlast filtering and
 * relinking, and are saved in the XML.
 */
final class Notes {
    /** In the image's own units, like TrackMate's positions. */
    static final String PIXEL_WIDTH = "PIXEL_WIDTH";

    static final String PIXEL_HEIGHT = "PIXEL_HEIGHT";
    static final String FRAME_INTERVAL = "INTERVAL";
    static final String WIDTH = "WIDTH";
    static final String HEIGHT = "HEIGHT";
    static final String SLICES = "SLICES";
    static final String FRAMES = "FRAMES";
    /** The frames up to the end of the time range in which our detector searched. */
    static final String SEARCHED_FRAMES = "SEARCHED_FRAMES";

    private static final String PREFIX = "MYOSIN_NOTE_";
    private static final String MARK = "MYOSIN_NOTES";

    private final Map<String, Double> values = new HashMap<>();

    static Notes read(SpotCollection spots) {
        Notes notes = new Notes();
        for (Spot spot : spots.iterable(false)) {
            if (spot.getFeature(MARK) != null) {
                spot.getFeatures().forEach((key, value) -> {
                    if (key.startsWith(PREFIX)) {
                        notes.values.put(key.substring(PREFIX.length()), value);
                    }
                });
            }
        }
        return notes;
    }

    static Notes of(ImgPlus<?> image) {
        int time = image.dimensionIndex(net.imagej.axis.Axes.TIME);
        int depth = image.dimensionIndex(net.imagej.axis.Axes.Z);
        double[] scales = TMUtils.getSpatialCalibration(image);
        return new Notes()
                .with(PIXEL_WIDTH, scales[0])
                .with(PIXEL_HEIGHT, scales[1])
                .with(FRAME_INTERVAL, time < 0 ? Double.NaN : image.averageScale(time))
                .with(WIDTH, (double) image.dimension(0))
                .with(HEIGHT, (double) image.dimension(1))
                .with(SLICES, depth < 0 ? 1 : (double) image.dimension(depth))
                .with(FRAMES, time < 0 ? 1 : (double) image.dimension(time));
    }

    Notes with(String name, double value) {
        values.put(name, value);
        return this;
    }

    Notes with(Settings settings, Collection<Setting> which) {
        which.forEach(setting -> values.put(setting.name(), settings.number(setting)));
        return this;
    }

    void include(Notes other) {
        values.putAll(other.values);
    }

    /** NaN where nothing is noted. */
    double get(String name) {
        return values.getOrDefault(name, Double.NaN);
    }

    /** The noted settings over the defaults. */
    Settings settings() {
        Settings settings = Settings.defaults();
        for (Setting setting : Setting.values()) {
            Double value = values.get(setting.name());
            settings = value == null
                    ? settings
                    : settings.with(setting, setting.domain().text(value));
        }
        return settings;
    }

    void writeTo(SpotCollection spots) {
        spots.keySet().forEach(frame -> writeToFrame(spots.iterable(frame, false)));
    }

    /** Updates the spots that carry notes, or makes the best one carry them. */
    void writeToFrame(Iterable<Spot> spots) {
        List<Spot> carriers = new ArrayList<>();
        Spot best = null;
        for (Spot spot : spots) {
            if (spot.getFeature(MARK) != null) {
                carriers.add(spot);
            }
            best = best == null || Features.of(spot, Spot.QUALITY) > Features.of(best, Spot.QUALITY) ? spot : best;
        }
        for (Spot carrier : carriers.isEmpty() && best != null ? List.of(best) : carriers) {
            carrier.putFeature(MARK, 1.0);
            values.forEach((name, value) -> carrier.putFeature(PREFIX + name, value));
        }
    }
}
