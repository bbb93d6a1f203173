package myosintracker.movie.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;

/** Opens a file, or a folder with one file per frame, as a movie. The format is told by content, not by name. */
public final class MovieFiles {
    private static final Pattern READABLE = Pattern.compile("(?i)(\\.ome)?\\.(tiff?|btf|tf8|png|fits?|fts)$");
    private static final Pattern VENDOR =
            Pattern.compile("(?i)\\.(nd2|czi|lif|lsm|oib|oif|oir|vsi|ims|dv|zvi|stk|spe|sif|dcimg|cxd|avi|mp4|mov)$");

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
        return movie(
                path, Files.isDirectory(path) ? FrameFolder.open(path, chosenChannel) : openFile(path, chosenChannel));
    }

    private static Movie movie(Path path, Series series) {
        Plane first = series.planes().get(0);
        MovieInfo info = new MovieInfo(
                fileName(path),
                first.width(),
                first.height(),
                series.planes().size(),
                series.calibration(),
                series.warnings());
        if (3 * info.frameBytes() > Runtime.getRuntime().maxMemory()) {
            throw new InputException(path + " has frames of " + info.width() + " x " + info.height()
                    + " px, too large for the memory that Java was given. Raise it with JAVA_OPTS=-Xmx"
                    + (4 * info.frameBytes() / (1 << 20) + 256) + "m, or in Fiji's Edit > Options > Memory & Threads.");
        }
        for (Plane plane : series.planes()) {
            if (plane.width() != info.width() || plane.height() != info.height()) {
                throw new InputException("The frames of " + path + " differ in size: " + info.width() + " x "
                        + info.height() + " px at first, then " + plane.width() + " x " + plane.height() + " px in "
                        + fileName(plane.file()) + ". Keep only the frames of one movie.");
            }
        }
        return Movie.of(info, () -> {
            ByteBuffer scratch = ByteBuffer.allocateDirect(Math.max(1 << 18, Double.BYTES * info.width()));
            return (index, into) -> {
                Plane plane = series.planes().get(index);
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
            // Zeiss LSM and MetaMorph STK are TIFF inside, but keep their axes in tags of their own.
            if (hasVendorName(path)) {
                throw needsBioFormats(path + " is in a vendor's format.");
            }
            if (start.startsWith("II*\0")
                    || start.startsWith("MM\0*")
                    || start.startsWith("II+\0")
                    || start.startsWith("MM\0+")) {
                return TiffSeries.open(path, chosenChannel);
            }
            if (start.startsWith("SIMPLE")) {
                return FitsSeries.open(file, chosenChannel);
            }
            if (start.startsWith("PNG", 1)) {
                return PngSeries.open(file, chosenChannel);
            }
            throw needsBioFormats(
                    path + (file.size() == 0 ? " is empty, and so" : " is") + " not a TIFF, FITS or PNG image.");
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
