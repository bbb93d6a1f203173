package myosintracker.io.planes;

import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a file's name says of its format. */
public final class FileNames {
    private static final Pattern IMAGE = Pattern.compile("(?i)(\\.ome)?\\.(tiff?|btf|tf8|stk|png|fits?|fts)$");
    private static final Pattern ARRAY = Pattern.compile("(?i)\\.(h5|hdf5|mpr?|tdms|npy|npz|mat|raw|bin)$");
    private static final Pattern VENDOR =
            Pattern.compile("(?i)\\.(nd2|czi|lif|lsm|oib|oif|oir|vsi|ims|dv|zvi|spe|sif|dcimg|cxd|avi|mp4|mov)$");

    private FileNames() {}

    /** Whether the name is that of a format read here; hidden files are not. */
    public static boolean hasImageName(Path file) {
        return !fileName(file).startsWith(".") && IMAGE.matcher(fileName(file)).find();
    }

    /** Whether the name is that of a file of arrays, such as HDF5; hidden files are not. */
    public static boolean hasArrayName(Path file) {
        return !fileName(file).startsWith(".") && hasArrayEnding(file);
    }

    public static boolean hasVendorName(Path file) {
        return VENDOR.matcher(fileName(file)).find();
    }

    /** The name without its format's ending. */
    public static String stem(Path path) {
        Pattern ending = hasArrayName(path) ? ARRAY : IMAGE;
        String stem =
                VENDOR.matcher(ending.matcher(fileName(path)).replaceFirst("")).replaceFirst("");
        return stem.replace(".", "").isBlank() ? fileName(path) : stem;
    }

    public static String fileName(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return name == null ? "movie" : name.toString();
    }

    /** Hidden files too. */
    public static boolean hasArrayEnding(Path file) {
        return ARRAY.matcher(fileName(file)).find();
    }
}
