package myosintracker.imagej.dialogs;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Roi;
import ij.plugin.ContrastEnhancer;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import myosintracker.checks.raw.RawSample;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.correct.Corrections;
import myosintracker.pipeline.FrameMap;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.pipeline.Stages;
import myosintracker.settings.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The corrected frames that a preview shows, as a run would make them. They are kept while only other settings change,
 * since a median takes long.
 */
final class PreviewFrames {
    /** At each end of the grey scale together. Filaments cover little more. */
    private static final double SATURATED_PERCENT = 0.2;

    private final List<String> recipe;
    private final FrameMap map;
    private final Movie raw;
    private final Movie contrast;
    private final boolean looksRaw;
    private @Nullable Frame kept;
    private int keptIndex;
    /** The last settings whose sign was learnt. */
    private @Nullable Settings lastSettled;

    /** @param wanted the settings of the moment, or null; once they call for other frames, reading is given up */
    PreviewFrames(ImagePlus image, Settings settings, Supplier<@Nullable Settings> wanted) {
        List<String> own = recipe(settings);
        recipe = own;
        map = FrameMap.of(settings);
        Movie part = Part.of(ImagePlusMovies.wrap(image, settings.integer(Setting.CHANNEL)), settings);
        raw = Movie.of(part.info(), () -> {
            Movie.FrameReader reader = part.reader();
            return (index, into) -> {
                Settings now = wanted.get();
                if (now == null || !recipe(now).equals(own)) {
                    throw new CancellationException();
                }
                reader.read(index, into);
            };
        });
        contrast = Corrections.contrast(raw, settings);
        looksRaw = Stages.corrections(settings).isEmpty() && RawSample.looksRaw(raw);
    }

    boolean looksRaw() {
        return looksRaw;
    }

    boolean suit(Settings settings) {
        return recipe.equals(recipe(settings));
    }

    /** As a run would settle them, from all over the movie and not from the frame on show. */
    Settings settled(Settings wanted) {
        Settings last = lastSettled;
        Settings settled = Settling.byFrames(
                last != null && last.roi().equals(wanted.roi()) ? Settling.asBefore(wanted, last.learnt()) : wanted,
                raw);
        lastSettled = settled.wasLearnt(Setting.DARK) ? settled : last;
        return settled;
    }

    /** The one frame that the image's frame is part of, as a movie; null if it is not tracked. */
    @Nullable
    Movie at(int imageFrame) {
        int index = map.inResult(imageFrame);
        if (index < 0 || index >= contrast.info().frames()) {
            return null;
        }
        Frame frame = kept != null && keptIndex == index ? kept : contrast.frame(index);
        kept = frame;
        keptIndex = index;
        return Movie.of(contrast.info().excerpt(index, 1), () -> (only, into) -> {
            for (int y = 0; y < into.height(); y++) {
                System.arraycopy(frame.row(y), 0, into.row(y), 0, into.width());
            }
        });
    }

    /** To lay over the raw image, in which no filament shows. */
    static Roi picture(Movie frame) {
        ImageProcessor pixels = ImagePlusMovies.toImagePlus(frame).getProcessor();
        pixels.resetMinAndMax();
        new ContrastEnhancer().stretchHistogram(pixels, SATURATED_PERCENT);
        return new ImageRoi(0, 0, pixels.convertToByteProcessor(true));
    }

    private static List<String> recipe(Settings settings) {
        return Arrays.stream(Setting.values())
                .filter(Corrections::dependsOn)
                .map(settings::text)
                .toList();
    }
}
