package myosintracker.movie.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.movie.Caveat;
import myosintracker.movie.Movie;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** Tells the formats that hold arrays of numbers rather than images, by their content where they have a header. */
final class ArrayFiles {
    static final Pattern ENDING = Pattern.compile("(?i)\\.(npy|npz|mat|raw|bin)$");

    private static final Pattern HEADERLESS = Pattern.compile("(?i)\\.(raw|bin|dat)$");
    private static final Pattern IMAGE_START = Pattern.compile("II[*+]\0|MM\0[*+]|SIMPLE|.PNG", Pattern.DOTALL);
    private static final int START_BYTES = 10;

    private ArrayFiles() {}

    /** Null for a folder, an image or a vendor's format. */
    static @Nullable Series open(Path path, SettingValues settings) {
        if (!Files.isRegularFile(path) || MovieFiles.hasVendorName(path)) {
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

    private static @Nullable Series open(BinaryFile file, FileRequest request) throws IOException {
        String start = file.text(0, (int) Math.min(START_BYTES, file.size()));
        String name = MovieFiles.fileName(file.path()).toLowerCase(Locale.ROOT);
        if (IMAGE_START.matcher(start).lookingAt()) {
            return null;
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
        if (HEADERLESS.matcher(name).find()) {
            return HeaderlessSeries.open(file, request);
        }
        if (ENDING.matcher(name).find()) {
            throw new InputException(file.path()
                    + (file.size() == 0 ? " is empty" : " does not start as a file of its name does")
                    + ". Copy or export it again" + (name.endsWith(".mat") ? ", from MATLAB with -v7 or -v7.3." : "."));
        }
        boolean described = request.gives(Setting.FRAME_WIDTH) || request.gives(Setting.PIXEL_TYPE);
        return described && !MovieFiles.hasImageName(file.path()) ? HeaderlessSeries.open(file, request) : null;
    }
}
