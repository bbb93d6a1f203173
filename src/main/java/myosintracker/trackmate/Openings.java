package myosintracker.trackmate;

import ij.ImagePlus;
import java.util.Map;
import java.util.UUID;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A number for each open image, by which an analyzer finds it again: TrackMate hands it a model, which holds only numbers.
 * ImageJ lists only the images that have a window.
 */
final class Openings {
    private final Map<ImagePlus, Double> numbers = new WeakHashMap<>();

    private Openings() {}

    static Openings inContext() {
        return ContextObjects.theOne(Openings.class, Openings::new);
    }

    /** Random, so that one from an XML file finds no image of another day. */
    synchronized double numberOf(ImagePlus image) {
        return numbers.computeIfAbsent(image, key -> (double) UUID.randomUUID().getLeastSignificantBits());
    }

    /** Null if it is no longer there. */
    synchronized @Nullable ImagePlus image(double number) {
        return numbers.entrySet().stream()
                .filter(entry -> entry.getValue() == number)
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(null);
    }
}
