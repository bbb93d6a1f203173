package myosintracker.imagej;

import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The output folders that are offered. */
public final class Folders {
    private Folders() {}

    /** A new one, named after the movie: beside its file, or without a file in the user's home. */
    public static Path beside(@Nullable ImagePlus image, String ending) {
        FileInfo origin = image == null ? null : image.getOriginalFileInfo();
        boolean hasFile = origin != null && origin.directory != null && new File(origin.directory).isDirectory();
        String stem = image == null ? "movie" : image.getTitle().replaceFirst("\\.\\w+$", "");
        return unused(
                Path.of(origin != null && hasFile ? origin.directory : System.getProperty("user.home")),
                stem.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_") + "-" + ending);
    }

    static Path unused(Path parent, String name) {
        Path folder = parent.resolve(name);
        for (int number = 2; Files.exists(folder); number++) {
            folder = parent.resolve(name + "-" + number);
        }
        return folder;
    }
}
