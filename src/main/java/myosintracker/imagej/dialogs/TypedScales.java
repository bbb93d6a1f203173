package myosintracker.imagej.dialogs;

import ij.ImagePlus;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Calibration;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;

/**
 * The method, scales, ROI, range and averaging last used for an image, kept with it for its next dialog. The image's own calibration is left alone.
 *
 * @param stated what the image stated then: a scale that the user has since changed in its properties wins
 */
public record TypedScales(Settings used, Calibration stated) {
    private static final String PROPERTY = "myosintracker.scales";

    public static void keep(ImagePlus image, Settings used) {
        image.setProperty(PROPERTY, new TypedScales(used, ImagePlusMovies.calibration(image)));
    }

    static Settings applyTo(Settings settings, ImagePlus image) {
        if (!(image.getProperty(PROPERTY) instanceof TypedScales kept)) {
            return settings;
        }
        Calibration now = ImagePlusMovies.calibration(image);
        Settings parted = Part.copied(kept.used, settings)
                .with(Setting.AVERAGE_FRAMES, kept.used.text(Setting.AVERAGE_FRAMES))
                .with(Setting.METHOD, kept.used.text(Setting.METHOD));
        Settings sized = Double.compare(now.pixelWidthUm(), kept.stated.pixelWidthUm()) == 0
                ? parted.with(Setting.PIXEL_SIZE, kept.used.text(Setting.PIXEL_SIZE))
                : parted;
        return Double.compare(now.frameIntervalS(), kept.stated.frameIntervalS()) == 0
                ? sized.with(Setting.FRAME_INTERVAL, kept.used.text(Setting.FRAME_INTERVAL))
                : sized;
    }
}
