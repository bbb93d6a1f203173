package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.ScaleSource;
import myosintracker.movie.correct.Corrections;
import myosintracker.settings.Setting;

/** Settles a movie's calibration between its file and the settings. It never assumes one. */
public final class Scales {
    public static final String INTERVAL_OVERRIDDEN = "frame_interval_overridden";

    private Scales() {}

    /**
     * The settings win; where they contradict the file, a warning says so. A ROI is taken over too. Under averaging the
     * setting is the camera's interval, and the movie's is that of the averages.
     */
    public static MovieInfo calibrated(MovieInfo movie, Settings settings) {
        Calibration stated = movie.calibration();
        int averaged = Corrections.framesPerAverage(settings);
        Calibration typed =
                Calibration.of(settings.number(Setting.PIXEL_SIZE), settings.number(Setting.FRAME_INTERVAL) * averaged);
        // Dialogs and stored settings repeat the file's values, which are still the file's.
        Calibration scale = typed.from(
                        typed.pixelWidthUm() == stated.pixelWidthUm() && !stated.hasUnequalSides()
                                ? stated.pixelSource()
                                : ScaleSource.SETTINGS,
                        typed.frameIntervalS() == stated.frameIntervalS()
                                ? stated.intervalSource()
                                : ScaleSource.SETTINGS)
                .or(stated);
        if (scale.hasUnequalSides()) {
            throw new InputException(Message.of(
                    movie.name() + " has non-square pixels, " + sides(stated)
                            + ", which would distort every angle and distance."
                            + " Resample it to square pixels (in Fiji: Image > Scale), or give ",
                    Setting.PIXEL_SIZE,
                    " if the file is wrong."));
        }
        boolean lacksSize = Double.isNaN(scale.pixelWidthUm());
        boolean lacksInterval = Double.isNaN(scale.frameIntervalS());
        if (lacksSize || lacksInterval) {
            Message size = Message.of(Setting.PIXEL_SIZE, " in µm");
            Message interval = Message.of(Setting.FRAME_INTERVAL, " in s");
            throw new InputException(
                    lacksSize && lacksInterval
                            ? Message.of(
                                    movie.name() + " states no pixel size and no frame interval. Give ",
                                    size,
                                    " and ",
                                    interval,
                                    ".")
                            : Message.of(
                                    movie.name() + " states no " + (lacksSize ? "pixel size" : "frame interval")
                                            + ". Give ",
                                    lacksSize ? size : interval,
                                    "."));
        }
        List<Caveat> warnings = new ArrayList<>(movie.warnings());
        warnings.removeIf(UnlikelyScales::isAbout);
        warnings.addAll(UnlikelyScales.warnings(scale, cameraIntervalS(scale, averaged)));
        if (stated.hasUnequalSides() || differ(scale.pixelWidthUm(), stated.pixelWidthUm())) {
            warnings.add(new Caveat(
                    "pixel_size_overridden",
                    Caveat.Affects.LENGTHS,
                    "The pixel size used, " + Numbers.exact(scale.pixelWidthUm()) + " µm, is not the file's, "
                            + sides(stated) + "."));
        }
        if (differ(scale.frameIntervalS(), stated.frameIntervalS())) {
            warnings.add(new Caveat(
                    INTERVAL_OVERRIDDEN,
                    Caveat.Affects.TIMES,
                    "The frame interval used, " + Numbers.exact(scale.frameIntervalS()) + " s, is not the file's, "
                            + Numbers.exact(stated.frameIntervalS()) + " s."));
        }
        return movie.withCalibration(scale)
                .withOnlyWarnings(warnings)
                .within(settings.roi().isAll() ? movie.roi() : settings.roi());
    }

    /** Where each scale came from, for people. */
    public static String sources(Calibration scale) {
        return scale.pixelSource() == scale.intervalSource()
                ? "pixel size and frame interval from " + scale.pixelSource().words()
                : "pixel size from " + scale.pixelSource().words() + ", frame interval from "
                        + scale.intervalSource().words();
    }

    /** The settings with the calibration written in, so that they repeat the run on their own. */
    public static Settings pinned(Settings settings, Calibration scale) {
        return settings.with(Setting.PIXEL_SIZE, scale.pixelWidthUm())
                .with(Setting.FRAME_INTERVAL, cameraIntervalS(scale, Corrections.framesPerAverage(settings)));
    }

    /** Rounded as a scale is, unless it would then give another interval for the averages. */
    private static double cameraIntervalS(Calibration averages, int frames) {
        double exactS = averages.frameIntervalS() / frames;
        double roundedS = Calibration.of(1, exactS).frameIntervalS();
        return Calibration.of(1, roundedS * frames).frameIntervalS() == averages.frameIntervalS() ? roundedS : exactS;
    }

    private static boolean differ(double used, double stated) {
        return Math.abs(used / stated - 1) > 1e-3;
    }

    private static String sides(Calibration scale) {
        return Numbers.exact(scale.pixelWidthUm())
                + (scale.hasUnequalSides() ? " x " + Numbers.exact(scale.pixelHeightUm()) + " µm (non-square)" : " µm");
    }
}
