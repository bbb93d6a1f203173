package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.ScaleSource;
import myosintracker.settings.Setting;

/** Scales that no light microscope has while it resolves filaments and follows them. Most are in the wrong unit. */
final class UnlikelyScales {
    private static final String PIXEL_KEY = "unlikely_pixel_size";
    private static final String INTERVAL_KEY = "unlikely_frame_interval";

    private static final double SMALLEST_PIXEL_UM = 0.005;
    private static final double LARGEST_PIXEL_UM = 2;
    private static final double SHORTEST_INTERVAL_S = 1e-6;

    /** From here on a number is likelier to be milliseconds, or frames per second. */
    private static final double TOO_LONG_INTERVAL_S = 10;

    private UnlikelyScales() {}

    static boolean isAbout(Caveat caveat) {
        return caveat.key().equals(PIXEL_KEY) || caveat.key().equals(INTERVAL_KEY);
    }

    /** @param cameraIntervalS before any averaging */
    static List<Caveat> warnings(Calibration scale, double cameraIntervalS) {
        List<Caveat> warnings = new ArrayList<>();
        String pixelDoubt = pixelDoubt(scale.pixelWidthUm(), scale.pixelSource());
        if (!pixelDoubt.isEmpty()) {
            warnings.add(new Caveat(
                    PIXEL_KEY,
                    Caveat.Affects.LENGTHS,
                    Message.of("The pixel size, " + Numbers.exact(scale.pixelWidthUm()) + " µm from "
                            + scale.pixelSource().words() + ", " + pixelDoubt),
                    Message.of("Give ", Setting.PIXEL_SIZE, " in µm, as it is in the sample.")));
        }
        String intervalDoubt = intervalDoubt(cameraIntervalS, scale.intervalSource());
        if (!intervalDoubt.isEmpty()) {
            warnings.add(new Caveat(
                    INTERVAL_KEY,
                    Caveat.Affects.TIMES,
                    Message.of("The frame interval, " + Numbers.exact(cameraIntervalS) + " s from "
                            + scale.intervalSource().words() + ", " + intervalDoubt),
                    Message.of("Give ", Setting.FRAME_INTERVAL, " in s.")));
        }
        return warnings;
    }

    private static String pixelDoubt(double sizeUm, ScaleSource source) {
        if (sizeUm > LARGEST_PIXEL_UM) {
            return "is too large to resolve a filament. It may be in nm, or be the camera's own pixel before magnification.";
        }
        if (sizeUm < SMALLEST_PIXEL_UM) {
            return "is smaller than any light microscope's. It may be in mm, cm or m.";
        }
        return sizeUm == 1 && source == ScaleSource.MICRO_MANAGER
                ? "is what its demonstration settings give, and may be no calibration."
                : "";
    }

    private static String intervalDoubt(double intervalS, ScaleSource source) {
        if (intervalS >= TOO_LONG_INTERVAL_S && source != ScaleSource.TIME_STAMPS) {
            return "is too long to follow a filament. It may be in ms, or be frames per second.";
        }
        if (intervalS < SHORTEST_INTERVAL_S) {
            return "is shorter than any microscope camera's.";
        }
        return "";
    }
}
