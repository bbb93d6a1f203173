package myosintracker.imagej;

import ij.ImagePlus;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import myosintracker.pipeline.Result;
import org.jspecify.annotations.Nullable;

/**
 * TrackMate's latest wizard on an image, as the menu knows it.
 *
 * @param links a hash of its links, and 0 while it has none
 */
public record Wizard(IntSupplier links, Supplier<Result> result) {
    private static final String PROPERTY = "myosintracker.wizard";

    public void attachTo(ImagePlus image) {
        image.setProperty(PROPERTY, this);
    }

    static @Nullable Wizard on(ImagePlus image) {
        return image.getProperty(PROPERTY) instanceof Wizard wizard ? wizard : null;
    }
}
