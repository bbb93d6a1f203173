package myosintracker.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.io.folders.FolderListing;
import myosintracker.io.folders.FrameFolder;
import myosintracker.io.folders.ImageFiles;
import myosintracker.io.folders.Recordings;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.Series;
import myosintracker.io.planes.SizeLimits;
import myosintracker.io.timeline.Timeline;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;

/** Opens a file, or a folder with the files of one recording, as a movie. The format is told by content, not by name. */
public final class MovieFiles {

    private MovieFiles() {}

    /** Any format, with the channel, the dataset and the shape that the settings give. */
    public static Movie open(Path path, SettingValues settings) {
        Series array = ArrayFiles.open(path, settings);
        return array == null
                ? ArrayFiles.notingIdleSettings(open(path, settings.integer(Setting.CHANNEL)), settings)
                : movie(path, array);
    }

    /** An image format. Reads the channel that the user chose, counted from 1, or the only one. */
    public static Movie open(Path path, int chosenChannel) {
        return movie(path, series(path, chosenChannel));
    }

    /** Every file that is read for a movie: its other parts too, and those that describe it. It never refuses. */
    public static List<Path> filesOf(Path movie) {
        return Recordings.allFiles(movie);
    }

    /**
     * One path for each recording, in order. Of the files of one recording the first stands for all, and for all frames of
     * a folder the folder does.
     */
    public static List<Path> recordingsAmong(List<Path> movies) {
        return Recordings.oneEach(movies);
    }

    /** Whether a folder holds images, itself or where Micro-Manager puts them below it. */
    public static boolean holdsImages(Path folder) {
        return !FolderListing.of(folder).images().isEmpty()
                || !FolderListing.acquisitionsIn(folder).isEmpty();
    }

    public static Series series(Path path, int chosenChannel) {
        return Files.isDirectory(path) ? FrameFolder.open(path, chosenChannel) : ImageFiles.open(path, chosenChannel);
    }

    private static Movie movie(Path path, Series series) {
        Plane first = series.planes().get(0);
        SizeLimits.requireRoomFor(first);
        for (Plane plane : series.planes()) {
            if (!plane.hasSizeOf(first)) {
                throw new InputException("The frames of " + path + " differ in size: " + first.width() + " x "
                        + first.height() + " px at first, then " + plane.width() + " x " + plane.height() + " px in "
                        + FileNames.fileName(plane.file()) + ". Keep only the frames of one movie.");
            }
        }
        Timeline timeline = series.timeline();
        List<Integer> missing = timeline.missingFrames();
        MovieInfo info = new MovieInfo(
                        FileNames.fileName(path),
                        first.width(),
                        first.height(),
                        series.planes().size() + missing.size(),
                        timeline.calibration(),
                        series.warnings())
                .withMissingFrames(missing)
                .withWarnings(timeline.warnings())
                .withWarnings(timeline.gapWarnings());
        return Movie.of(info, () -> {
            ByteBuffer scratch = ByteBuffer.allocateDirect(first.scratchBytes());
            return (index, into) -> {
                if (info.isMissing(index)) {
                    into.fill(Float.NaN);
                    return;
                }
                Plane plane = series.planes().get(timeline.planeAt(index));
                try {
                    plane.pixels().read(into, scratch);
                } catch (IOException e) {
                    throw FileErrors.unreadable(plane.file(), e);
                }
            };
        });
    }
}
