package myosintracker.movie;

import java.util.Arrays;
import java.util.Locale;

/** Where a pixel size or a frame interval came from. */
public enum ScaleSource {
    SETTINGS("the settings"),
    TIME_STAMPS("the time stamps"),
    FILE_NAMES("the times in the file names"),
    OME_XML("the OME-XML"),
    MICRO_MANAGER("Micro-Manager's metadata"),
    METAMORPH("MetaMorph's metadata"),
    SCIFIO("SCIFIO's metadata"),
    IMAGEJ("ImageJ's calibration"),
    TIFF_RESOLUTION("the TIFF resolution"),
    /** Any other statement of the movie, or of its table of spots. */
    MOVIE("the movie"),
    /** A stored result that does not say. */
    EARLIER_RESULT("an earlier result");

    private final String words;

    ScaleSource(String words) {
        this.words = words;
    }

    public static ScaleSource stored(String key) {
        return Arrays.stream(values())
                .filter(source -> source.key().equals(key))
                .findFirst()
                .orElse(EARLIER_RESULT);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** To follow "from". */
    public String words() {
        return words;
    }
}
