package myosintracker.io.images;

import ij.ImagePlus;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SCIFIO gives a movie a frame interval of 1 s, and leaves the file's own in the image's info. */
final class ScifioInterval {
    private static final String CHECKED = "myosintracker.interval";
    private static final String SIGNATURE = "--- Dataset Information ---";

    private ScifioInterval() {}

    /** Puts the file's interval, or none, into the image's properties. Only once, so that 1 s can still be set there. */
    static void restore(ImagePlus image) {
        String info = Objects.toString(image.getInfoProperty(), "");
        if (!info.contains(SIGNATURE) || image.getProperty(CHECKED) != null) {
            return;
        }
        image.setProperty(CHECKED, true);
        ij.measure.Calibration scale = image.getCalibration();
        if (scale.frameInterval == 1) {
            scale.frameInterval =
                    Double.parseDouble(entry(info, "Frame Interval", "[0-9]+(?:\\.[0-9]+)?(?:E-?[0-9]+)?", "0"));
            scale.setTimeUnit(entry(info, "tunit", "\\S+", "sec"));
        }
    }

    private static String entry(String info, String key, String form, String fallback) {
        Matcher line = Pattern.compile("(?m)^" + key + " = (" + form + ")$").matcher(info);
        return line.find() ? line.group(1) : fallback;
    }
}
