package myosintracker.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.io.arrays.AxisOrder;
import myosintracker.io.arrays.FileRequest;
import myosintracker.io.arrays.HeaderlessSeries;
import myosintracker.io.arrays.MatSeries;
import myosintracker.io.arrays.NpyHeader;
import myosintracker.io.arrays.NumpySeries;
import myosintracker.io.fits.FitsSeries;
import myosintracker.io.hdf5.Hdf5Series;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.Series;
import myosintracker.io.tdms.TdmsSegments;
import myosintracker.io.tdms.TdmsSeries;
import myosintracker.movie.Caveat;
import myosintracker.movie.Movie;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** Tells the formats that hold arrays of numbers rather than images, by their content where they have a header. */
final class ArrayFiles {

    private static final Pattern HEADERLESS = Pattern.compile("(?i)\\.(raw|bin|dat|dax)$");
    private static final Pattern IMAGE_START = Pattern.compile("II[*+]\0|MM\0[*+]|.PNG", Pattern.DOTALL);
    private static final int START_BYTES = 10;
    private static final String HDF5_MAGIC = "\u0089HDF\r\n\u001a\n";
    private static final int SMALLEST_USER_BLOCK_BYTES = 512;

    private ArrayFiles() {}

    /** Null for a folder, an image or a vendor's format. */
    static @Nullable Series open(Path path, SettingValues settings) {
        if (!Files.isRegularFile(path) || FileNames.hasVendorName(path)) {
            return null;
        }
        try (BinaryFile file = new BinaryFile(path)) {
            return open(file, new FileRequest(settings));
        } catch (IOException e) {
            throw FileErrors.unreadable(path, e);
        }
    }

    /** For a movie in another format. */
    static Movie notingIdleSettings(Movie movie, SettingValues settings) {
        List<Caveat> idle = new FileRequest(settings).warnings();
        return idle.isEmpty() ? movie : Movie.of(movie.info().withWarnings(idle), movie::reader);
    }

    /** Of HDF5's signature, or -1. It may follow a block of the writer's own, of 512 bytes or a power of two more. */
    private static long hdf5Start(BinaryFile file) throws IOException {
        for (long at = 0; at + HDF5_MAGIC.length() <= file.size(); at = Math.max(SMALLEST_USER_BLOCK_BYTES, 2 * at)) {
            if (file.text(at, HDF5_MAGIC.length()).equals(HDF5_MAGIC)) {
                return at;
            }
        }
        return -1;
    }

    private static @Nullable Series open(BinaryFile file, FileRequest request) throws IOException {
        String start = file.text(0, (int) Math.min(START_BYTES, file.size()));
        String name = FileNames.fileName(file.path()).toLowerCase(Locale.ROOT);
        if (IMAGE_START.matcher(start).lookingAt()) {
            return null;
        }
        if (start.startsWith(FitsSeries.MAGIC)) {
            return FitsSeries.open(file, request);
        }
        if (start.startsWith(NpyHeader.MAGIC)) {
            return NumpySeries.openNpy(file, request);
        }
        if (start.startsWith("PK") && name.endsWith(".npz")) {
            return NumpySeries.openNpz(file, request);
        }
        if (start.startsWith("MATLAB 5")) {
            return MatSeries.open(file, request);
        }
        if (start.startsWith(TdmsSegments.MAGIC)) {
            return TdmsSeries.open(file, request);
        }
        if (start.startsWith(TdmsSegments.INDEX_MAGIC)) {
            throw new InputException(file.path() + " is only the index of a TDMS file. Give the .tdms file beside it.");
        }
        long hdf5Start = hdf5Start(file);
        if (hdf5Start >= 0) {
            return Hdf5Series.open(
                    file,
                    hdf5Start,
                    start.startsWith("MATLAB") || name.endsWith(".mat") ? AxisOrder.MATLAB : AxisOrder.C,
                    request);
        }
        if (HEADERLESS.matcher(name).find()) {
            return HeaderlessSeries.open(file, request);
        }
        if (FileNames.hasArrayEnding(file.path())) {
            throw new InputException(file.path()
                    + (file.size() == 0 ? " is empty" : " does not start as a file of its name does")
                    + ". Copy or export it again" + (name.endsWith(".mat") ? ", from MATLAB with -v7 or -v7.3." : "."));
        }
        boolean described = request.gives(Setting.FRAME_WIDTH) || request.gives(Setting.PIXEL_TYPE);
        return described && !FileNames.hasImageName(file.path()) ? HeaderlessSeries.open(file, request) : null;
    }
}
