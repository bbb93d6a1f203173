package myosintracker.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunOption;

/**
 * A folder that is written whole or not at all. Files are made in a hidden folder and then renamed into place, the
 * marker last, so a marker always stands beside a complete result. Files that are not ours are never touched.
 */
public final class OutputFolder {
    private static final String PARTIAL = ".myosin-tracker-partial-";
    private static final String PREVIOUS = ".myosin-tracker-previous";

    /** The three kinds of output. Each name list starts with the marker. */
    public enum Kind {
        RESULT(
                "summary.json",
                "settings.json",
                "spots.csv",
                "tracks.csv",
                "segments.csv",
                "msd.csv",
                "statistics.csv",
                "distributions.csv",
                "frames.csv",
                "survival.csv",
                "report.html",
                "figures",
                "annotated.avi",
                "rois.zip",
                "demo-movie.tif"),
        CALIBRATION("calibration.json", "settings.json", "max_area_sweep.csv", "report.html", "figures"),
        COMPARISON("comparison.csv", "replicates.csv", "report.html", "figures");

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> names;

        Kind(String... names) {
            this.names = List.of(names);
        }

        public boolean isIn(Path folder) {
            return Files.exists(folder.resolve(names.get(0)));
        }
    }

    /** Fills the hidden folder. */
    @FunctionalInterface
    public interface Content {
        void writeInto(Path folder) throws IOException;
    }

    private final Path folder;
    private final Kind kind;
    private final boolean overwrite;

    public OutputFolder(Path folder, Kind kind, boolean overwrite) {
        this.folder = folder.toAbsolutePath();
        this.kind = kind;
        this.overwrite = overwrite;
    }

    /** Fails now for whatever would stop {@link #write} later, so that no long run is wasted. */
    public void check() {
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new InputException(folder + " is a file. Give a folder for the output.");
            }
            restorePrevious();
            for (Kind other : Kind.values()) {
                if (other != kind && other.isIn(folder)) {
                    throw new InputException(folder + " holds a " + other.name().toLowerCase(Locale.ROOT)
                            + ", whose files would be lost. Choose another folder.");
                }
            }
            List<String> present = namesIn(folder);
            if (!overwrite && !present.isEmpty()) {
                throw new InputException(Message.of(
                        folder + " already holds "
                                + (kind.isIn(folder) ? "a " + kind.name().toLowerCase(Locale.ROOT) : present.get(0))
                                + ". Choose another folder, or give ",
                        RunOption.OVERWRITE,
                        " to replace it."));
            }
            Files.delete(newPartial());
        } catch (IOException e) {
            throw FileErrors.unwritable(folder, e);
        }
    }

    public void write(Content content) {
        check();
        try {
            removeAbandoned();
            Path partial = newPartial();
            try {
                content.writeInto(partial);
                if (Files.exists(folder)) {
                    replaceFrom(partial);
                } else {
                    Files.createDirectories(Objects.requireNonNull(folder.getParent()));
                    Files.move(partial, folder);
                }
            } finally {
                deleteTree(partial);
            }
        } catch (IOException e) {
            throw FileErrors.unwritable(folder, e);
        }
    }

    private void replaceFrom(Path partial) throws IOException {
        List<String> incoming = namesIn(partial);
        Path previous = Files.createDirectory(folder.resolve(PREVIOUS));
        try {
            // The new files must be on the disk before the old ones go.
            for (String name : incoming) {
                if (Files.isRegularFile(partial.resolve(name))) {
                    try (FileChannel file = FileChannel.open(partial.resolve(name), StandardOpenOption.WRITE)) {
                        file.force(false);
                    }
                }
            }
            for (String name : namesIn(folder)) {
                Files.move(folder.resolve(name), previous.resolve(name));
            }
            Files.createFile(previous.resolve(PREVIOUS));
            for (int i = incoming.size() - 1; i >= 0; i--) {
                Files.move(partial.resolve(incoming.get(i)), folder.resolve(incoming.get(i)));
            }
        } finally {
            restorePrevious();
        }
    }

    /** Finishes or undoes a replacement, also one that a killed run left half done. */
    private void restorePrevious() throws IOException {
        Path previous = folder.resolve(PREVIOUS);
        if (!Files.isDirectory(previous)) {
            return;
        }
        // This empty file says that all old files were moved aside, so any in the folder are new.
        boolean cleared = Files.exists(previous.resolve(PREVIOUS));
        if (!kind.isIn(folder)) {
            for (String name : cleared ? namesIn(folder) : List.<String>of()) {
                deleteTree(folder.resolve(name));
            }
            Files.deleteIfExists(previous.resolve(PREVIOUS));
            List<String> old = namesIn(previous);
            for (int i = old.size() - 1; i >= 0; i--) {
                Files.move(previous.resolve(old.get(i)), folder.resolve(old.get(i)));
            }
        }
        deleteTree(previous);
    }

    private List<String> namesIn(Path place) {
        return kind.names.stream()
                .filter(name -> Files.exists(place.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** On the folder's own file system, where a rename is one step. */
    private Path nearestExisting() {
        Path place = folder;
        while (!Files.exists(place) && place.getParent() != null) {
            place = place.getParent();
        }
        return place;
    }

    private String partialPrefix() {
        return PARTIAL + Integer.toHexString(folder.normalize().toString().hashCode()) + "-";
    }

    private Path newPartial() throws IOException {
        return Files.createDirectory(nearestExisting().resolve(partialPrefix() + Long.toHexString(System.nanoTime())));
    }

    /** What killed runs left while writing this same folder. */
    private void removeAbandoned() throws IOException {
        try (java.nio.file.DirectoryStream<Path> abandoned =
                Files.newDirectoryStream(nearestExisting(), partialPrefix() + "*")) {
            for (Path partial : abandoned) {
                deleteTree(partial);
            }
        }
    }

    private static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
