package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.Numbers;
import myosintracker.movie.Calibration;
import myosintracker.movie.MovieInfo;

/** Settles a movie's calibration between its file and the settings. It never assumes one. */
public final class Scales {
    private Scales() {}

    /** The settings win; where they contradict the file, a warning says so. */
    public static MovieInfo calibrated(MovieInfo movie, Settings settings) {
        Calibration stated = movie.calibration();
        Calibration scale = Calibration.of(settings.number(Setting.PIXEL_SIZE), settings.number(Setting.FRAME_INTERVAL))
                .or(stated);
        if (scale.hasUnequalSides()) {
            throw new InputException(
                    movie.name() + " has non-square pixels, " + sides(stated)
                            + ", which would distort every angle and distance."
                            + " Resample it to square pixels (in Fiji: Image > Scale), or give --pixel-size if the file is wrong.");
        }
        List<String> missing = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        if (Double.isNaN(scale.pixelWidthUm())) {
            missing.add("pixel size");
            flags.add("--pixel-size in µm");
        }
        if (Double.isNaN(scale.frameIntervalS())) {
            missing.add("frame interval");
            flags.add("--frame-interval in s");
        }
        if (!missing.isEmpty()) {
            throw new InputException(movie.name() + " states no " + String.join(" and no ", missing) + ". Give "
                    + String.join(" and ", flags) + ".");
        }
        List<String> warnings = new ArrayList<>(movie.warnings());
        if (stated.hasUnequalSides() || differ(scale.pixelWidthUm(), stated.pixelWidthUm())) {
            warnings.add("The pixel size used, " + Numbers.exact(scale.pixelWidthUm()) + " µm, is not the file's, "
                    + sides(stated) + ".");
        }
        if (differ(scale.frameIntervalS(), stated.frameIntervalS())) {
            warnings.add("The frame interval used, " + Numbers.exact(scale.frameIntervalS()) + " s, is not the file's, "
                    + Numbers.exact(stated.frameIntervalS()) + " s.");
        }
        return new MovieInfo(movie.name(), movie.width(), movie.height(), movie.frames(), scale, warnings);
    }

    /** The settings with the calibration written in, so that they repeat the run on their own. */
    public static Settings pinned(Settings settings, Calibration scale) {
        return settings.with(Setting.PIXEL_SIZE, scale.pixelWidthUm())
                .with(Setting.FRAME_INTERVAL, scale.frameIntervalS());
    }

    private static boolean differ(double used, double stated) {
        return Math.abs(used / stated - 1) > 1e-3;
    }

    private static String sides(Calibration scale) {
        return Numbers.exact(scale.pixelWidthUm())
                + (scale.hasUnequalSides() ? " x " + Numbers.exact(scale.pixelHeightUm()) + " µm (non-square)" : " µm");
    }
}
