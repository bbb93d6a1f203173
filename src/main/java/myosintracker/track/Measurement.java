package myosintracker.track;

import java.util.List;

/**
 * A number that a stage adds to spots, under the name of its column. A stage declares its own as constants and sets them
 * with {@link Spot#with}; listed in {@code SpotRow}, they are written, read back and kept as TrackMate's features.
 */
public final class Measurement {
    /** Without the blur of the microscope. */
    public static final Measurement LENGTH_PX = new Measurement("length_px", "Rod length (px)", 0);

    public static final Measurement ALONG_ERROR_PX =
            new Measurement("along_error_px", "Position error along the axis (px)", 1);
    public static final Measurement ACROSS_ERROR_PX =
            new Measurement("across_error_px", "Position error across the axis (px)", 2);
    public static final Measurement AXIS_ERROR_RAD = new Measurement("axis_error_rad", "Axis error (rad)", 3);

    /** What fitting a shape adds to the ellipse. The errors are standard errors. */
    public static final List<Measurement> OF_FIT = List.of(LENGTH_PX, ALONG_ERROR_PX, ACROSS_ERROR_PX, AXIS_ERROR_RAD);

    /** Its index in {@link #OF_FIT}, or -1. The analysis reads those in its innermost loops, and so needs no search. */
    final int placeInFit;

    private final String key;
    private final String label;

    /** Both end in the unit. */
    public Measurement(String key, String label) {
        this(key, label, -1);
    }

    private Measurement(String key, String label, int placeInFit) {
        this.placeInFit = placeInFit;
        this.key = key;
        this.label = label;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return key;
    }
}
