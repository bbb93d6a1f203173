package myosintracker.movie.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;

/** Opens a file, or a folder with the files of one recording, as a movie. The format is told by content, not by name. */
public final class MovieFiles {
    private static final Pattern READABLE = Pattern.compile("(?i)(\\.ome)?\\.(tiff?|btf|tf8|stk|png|fits?|fts)$");
    private static final Pattern VENDOR =
            Pattern.compile("(?i)\\.(nd2|czi|lif|lsm|oib|oif|oir|vsi|ims|dv|zvi|spe|sif|dcimg|cxd|avi|mp4|mov)$");

    private static final int FRAMES_IN_MEMORY = 3;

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

    static Series series(Path path, int chosenChannel) {
        return Files.isDirectory(path) ? FrameFolder.open(path, chosenChannel) : openFile(path, chosenChannel);
    }

    static void requireRoomFor(Plane plane) {
        long frameBytes = (long) Float.BYTES * plane.width() * plane.height();
        if (FRAMES_IN_MEMORY * frameBytes > Runtime.getRuntime().maxMemory()) {
            throw new InputException(plane.file() + " has frames of " + plane.width() + " x " + plane.height()
                    + " px, too large for the memory that Java was given. Raise it with JAVA_OPTS=-Xmx"
                    + ((FRAMES_IN_MEMORY + 1) * frameBytes / (1 << 20) + 256)
                    + "m, or in Fiji's Edit > Options > Memory & Threads.");
        }
    }

    private static Movie movie(Path path, Series series) {
        Plane first = series.planes().get(0);
        requireRoomFor(first);
        for (Plane plane : series.planes()) {
            if (!plane.hasSizeOf(first)) {
                throw new InputException("The frames of " + path + " differ in size: " + first.width() + " x "
                        + first.height() + " px at first, then " + plane.width() + " x " + plane.height() + " px in "
                        + fileName(plane.file()) + ". Keep only the frames of one movie.");
            }
        }
        Timeline timeline = series.timeline();
        List<Integer> missing = timeline.missingFrames();
        MovieInfo info = new MovieInfo(
                        fileName(path),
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

    /** Whether the name is that of a format read here; hidden files are not. */
    public static boolean hasImageName(Path file) {
        return !fileName(file).startsWith(".")
                && READABLE.matcher(fileName(file)).find();
    }

    /** Whether the name is that of a file of arrays, such as HDF5; hidden files are not. */
    public static boolean hasArrayName(Path file) {
        return !fileName(file).startsWith(".")
                && ArrayFiles.ENDING.matcher(fileName(file)).find();
    }

    public static boolean hasVendorName(Path file) {
        return VENDOR.matcher(fileName(file)).find();
    }

    /** The name without its format's ending. */
    public static String stem(Path path) {
        Pattern ending = hasArrayName(path) ? ArrayFiles.ENDING : READABLE;
        String stem =
                VENDOR.matcher(ending.matcher(fileName(path)).replaceFirst("")).replaceFirst("");
        return stem.replace(".", "").isBlank() ? fileName(path) : stem;
    }

    public static String fileName(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return name == null ? "movie" : name.toString();
    }

    static Series openFile(Path path, int chosenChannel) {
        try (BinaryFile file = new BinaryFile(path)) {
            String start = file.text(0, (int) Math.min(8, file.size()));
            // Zeiss LSM is TIFF inside, but keeps its axes in tags of its own.
            if (hasVendorName(path)) {
                throw needsBioFormats(path + " is in a vendor's format.");
            }
            if (TiffDirectory.isTiff(file)) {
                return TiffSeries.open(file, chosenChannel);
            }
            if (start.startsWith("SIMPLE")) {
                return FitsSeries.open(file, chosenChannel);
            }
            if (start.startsWith("PNG", 1)) {
                return PngSeries.open(file, chosenChannel);
            }
            if (file.size() == 0) {
                throw new InputException(
                        path + " is empty, and so not a TIFF, FITS or PNG image. Copy or export the file again.",
                        new EOFException());
            }
            throw needsBioFormats(path + " is not a TIFF, FITS or PNG image.");
        } catch (IOException e) {
            throw FileErrors.unreadable(path, e);
        }
    }

    static InputException needsBioFormats(String cause) {
        return new InputException(
                cause
                        + " If it is a movie, open it in Fiji with Bio-Formats, then use Plugins > Myosin Tracker > Track Filaments, or save it as TIFF.");
    }
}
