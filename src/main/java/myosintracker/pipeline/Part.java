package myosintracker.pipeline;

import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.movie.Axes;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Outline;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * The part of a movie that the settings choose. The range of frames becomes a movie of its own, counted from 0. The ROI
 * keeps the frames' coordinates, and its edge is a border of the field. {@link View} has the pixels that count.
 */
public final class Part {
    private Part() {}

    /** The chosen frames. */
    public static Movie of(Movie whole, Settings settings) {
        MovieInfo info = whole.info();
        requireOverlap(settings.roi(), info);
        int first = firstFrame(settings);
        int last = Double.isNaN(settings.number(Setting.LAST_FRAME))
                ? info.frames() - 1
                : settings.integer(Setting.LAST_FRAME);
        if (Math.max(first, last) >= info.frames()) {
            throw new InputException(Message.of(
                    first >= info.frames() ? Setting.FIRST_FRAME : Setting.LAST_FRAME,
                    " is " + (first >= info.frames() ? first : last) + ", but " + info.name() + " ends with frame "
                            + (info.frames() - 1) + ". Frames count from 0."));
        }
        if (first > last) {
            throw new InputException(Message.of(
                    settings.stated(Setting.FIRST_FRAME),
                    " comes after ",
                    settings.stated(Setting.LAST_FRAME),
                    ". Swap them."));
        }
        return last - first + 1 == info.frames() ? whole : whole.excerpt(first, last - first + 1);
    }

    /** The movie's frame that a result calls 0. */
    public static int firstFrame(Settings settings) {
        return settings.integer(Setting.FIRST_FRAME);
    }

    /** With the channel to read, counted from 1, or with none chosen. */
    public static Settings ofChannel(Settings settings, int channel) {
        return settings.with(Setting.CHANNEL, channel == Axes.NO_CHANNEL ? Setting.CHANNEL.defaultText() : channel);
    }

    public static boolean hasRange(Settings settings) {
        return firstFrame(settings) > 0 || !Double.isNaN(settings.number(Setting.LAST_FRAME));
    }

    /** The settings for all of any movie. */
    public static Settings whole(Settings settings) {
        return copied(Settings.defaults(), settings);
    }

    /** {@code into} with the part that {@code from} chooses. */
    public static Settings copied(Settings from, Settings into) {
        Settings settings = into;
        for (Setting setting : Setting.of(Setting.Stage.PART)) {
            settings = settings.with(setting, from.text(setting));
        }
        return settings;
    }

    static void requireAnalysable(MovieInfo movie) {
        if (movie.frames() > MovieInfo.MOST_ANALYSED_FRAMES) {
            throw new InputException(Message.of(
                    movie.name() + " has " + movie.frames() + " frames, and the limit is "
                            + MovieInfo.MOST_ANALYSED_FRAMES + ". Track it in parts, with ",
                    Setting.FIRST_FRAME,
                    " and ",
                    Setting.LAST_FRAME,
                    ", or give ",
                    Setting.AVERAGE_FRAMES,
                    "."));
        }
    }

    static void requireOverlap(Outline roi, MovieInfo movie) {
        if (!roi.overlaps(movie.width(), movie.height())) {
            throw new InputException(Message.of(
                    Setting.ROI,
                    " lies outside " + movie.name() + ", which has " + movie.width() + " x " + movie.height()
                            + " px. Give it in pixels."));
        }
    }

    /** For tracks that were made earlier, and perhaps under another ROI. */
    static void requireInside(Iterable<Track> tracks, MovieInfo movie) {
        if (movie.roi().isAll()) {
            return;
        }
        for (Track track : tracks) {
            for (Spot spot : track.spots()) {
                if (!movie.roi().contains(spot.xPx(), spot.yPx())) {
                    throw new InputException(Message.of(
                            "Track " + track.id() + " lies outside ",
                            Setting.ROI,
                            " in frame " + spot.frame()
                                    + ". Track the movie again with that ROI, or remove the spots outside it."));
                }
            }
        }
    }
}
