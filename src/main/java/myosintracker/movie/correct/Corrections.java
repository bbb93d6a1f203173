package myosintracker.movie.correct;

import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.audit.MaskSearch;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;

/** The steps from the camera's frames to contrast that the settings choose, in their order. */
public final class Corrections {
    private Corrections() {}

    /** Dark filaments stay dark. */
    public static Movie contrast(Movie recorded, SettingValues settings) {
        return contrast(new MaskSearch(recorded), settings);
    }

    /** Of the movie that was searched. */
    public static Movie contrast(MaskSearch searched, SettingValues settings) {
        requireConsistent(settings);
        Movie raw = searched.withoutFill();
        for (Setting dividing : List.of(Setting.SLIDING_MEDIAN, Setting.NORMALISE_POWER, Setting.FLAT_FIELD)) {
            if (settings.isOn(dividing)) {
                Intensities.require(counts(raw, settings), dividing, settings.number(Setting.CAMERA_OFFSET) > 0);
                break;
            }
        }
        Movie levelled = levelled(raw, settings);
        if (settings.isOn(Setting.SLIDING_MEDIAN)) {
            return RawCorrection.divideBySlidingMedian(levelled, settings.integer(Setting.SLIDING_MEDIAN));
        }
        int blockFrames = settings.integer(Setting.TEMPORAL_MEDIAN);
        Movie movie = blockFrames > 0 ? RawCorrection.subtractMedian(levelled, blockFrames) : levelled;
        return settings.isOn(Setting.FLAT_FIELD) ? RawCorrection.flatField(movie, levelled) : movie;
    }

    /** The frames just before their background is removed. */
    public static Movie levelled(Movie raw, SettingValues settings) {
        int blockFrames = framesPerAverage(settings);
        Movie counts = counts(raw, settings);
        Movie averaged = blockFrames > 1 ? FrameAverages.of(counts, blockFrames) : counts;
        return settings.isOn(Setting.NORMALISE_POWER) ? Intensities.atEqualPower(averaged) : averaged;
    }

    /** What {@link #contrast} will have, without reading a pixel. */
    public static MovieInfo info(MovieInfo raw, SettingValues settings) {
        return framesPerAverage(settings) > 1 ? FrameAverages.info(raw, framesPerAverage(settings)) : raw;
    }

    /** Whether a setting has a say in which pixels of a file become contrast, or how. */
    public static boolean dependsOn(Setting setting) {
        return setting.correctsRawFrames()
                || setting.stage() == Setting.Stage.FILE
                || List.of(Setting.CHANNEL, Setting.FIRST_FRAME, Setting.LAST_FRAME)
                        .contains(setting);
    }

    public static int framesPerAverage(SettingValues settings) {
        return Math.max(1, settings.integer(Setting.AVERAGE_FRAMES));
    }

    public static void requireConsistent(SettingValues settings) {
        for (Setting other : List.of(Setting.TEMPORAL_MEDIAN, Setting.FLAT_FIELD)) {
            if (settings.isOn(Setting.SLIDING_MEDIAN) && settings.isOn(other)) {
                throw new InputException(Message.of(
                        Setting.SLIDING_MEDIAN,
                        " removes both the background and the illumination, and so cannot go with ",
                        other,
                        ". Leave one of them off."));
            }
        }
    }

    private static Movie counts(Movie raw, SettingValues settings) {
        boolean masksBlanks = settings.isOn(Setting.SLIDING_MEDIAN)
                || settings.isOn(Setting.NORMALISE_POWER)
                || framesPerAverage(settings) > 1;
        Movie pictures = masksBlanks ? Intensities.blanksMasked(raw) : raw;
        float offset = (float) settings.number(Setting.CAMERA_OFFSET);
        return offset == 0 ? pictures : Intensities.lessOffset(pictures, offset);
    }
}
