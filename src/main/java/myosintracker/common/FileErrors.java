package myosintracker.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Plain words for what the file system reports. */
public final class FileErrors {
    private FileErrors() {}

    public static InputException unreadable(Path file, IOException cause) {
        return new InputException(
                "Cannot read " + file + ": " + reason(cause) + ". Check the path and the file's permissions.", cause);
    }

    public static InputException unwritable(Path folder, IOException cause) {
        return new InputException(
                "Cannot write to " + folder + ": " + reason(cause)
                        + ". Choose a folder that you may write to, on a disk with room.",
                cause);
    }

    /**
     * Java reads names in the locale's encoding, and puts a mark for each character that this lacks: in a call's arguments,
     * and in the working folder. Writing there would make a folder of such marks.
     */
    public static void requireSpellable(Path path) {
        boolean isUnicode = System.getProperty("sun.jnu.encoding", "UTF-8").equals("UTF-8");
        for (Path part = path.toAbsolutePath(); part != null; part = part.getParent()) {
            String name = String.valueOf(part.getFileName());
            if (!isUnicode && name.contains("?") || name.contains("\ufffd") && !Files.exists(part)) {
                throw unspellable(path.toAbsolutePath().toString());
            }
        }
    }

    public static InputException unspellable(String path) {
        return new InputException(
                "'" + path
                        + "' is no valid path here. For names with accents, run Java in a UTF-8 locale, as with LC_ALL=C.UTF-8.");
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof java.nio.file.FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, not a folder";
        }
        if (cause instanceof FileSystemException known && known.getReason() != null) {
            return known.getReason();
        }
        return String.valueOf(cause.getMessage());
    }
}
