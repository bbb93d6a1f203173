package myosintracker.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Exchanges some files of a folder for others, all or none, even if the process is killed. The old marker goes first and
 * the new one comes last, so a marker always stands beside a complete output.
 */
final class Replacement {
    /** The folder where the old files wait. Once all are there, a file of the same name in it lists the new ones. */
    private static final String PREVIOUS = ".myosin-tracker-previous";

    private final Path folder;
    private final OutputFolder.Kind kind;
    private final Path previous;

    Replacement(Path folder, OutputFolder.Kind kind) {
        this.folder = folder;
        this.kind = kind;
        previous = folder.resolve(PREVIOUS);
    }

    void run(List<String> outgoing, Path source, List<String> incoming) throws IOException {
        // The new files must be on the disk before the old ones go.
        for (String name : incoming) {
            try (FileChannel file = FileChannel.open(source.resolve(name), StandardOpenOption.WRITE)) {
                file.force(false);
            }
        }
        Files.createDirectory(previous);
        try {
            move(outgoing, folder, previous, true);
            Files.write(previous.resolve(PREVIOUS), incoming);
            move(incoming, source, folder, false);
        } finally {
            settle();
        }
    }

    /** Finishes or undoes a replacement, also one that a killed run left half done. */
    void settle() throws IOException {
        if (!Files.isDirectory(previous)) {
            return;
        }
        Path list = previous.resolve(PREVIOUS);
        if (!kind.isIn(folder)) {
            if (Files.exists(list)) {
                // Release 1.0 left the list empty.
                for (String name : Files.size(list) > 0 ? Files.readAllLines(list) : kind.tables()) {
                    if (WrittenFiles.isFileIn(folder, name)) {
                        Files.delete(folder.resolve(name));
                    }
                }
                Files.delete(list);
            }
            move(WrittenFiles.namesUnder(previous), previous, folder, false);
        }
        deleteTree(previous);
    }

    static void deleteTree(Path root) throws IOException {
        if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private void move(List<String> names, Path from, Path to, boolean markerFirst) throws IOException {
        for (String name : names.stream()
                .sorted(Comparator.comparing(name -> name.equals(kind.marker()) != markerFirst))
                .toList()) {
            Path parent = Objects.requireNonNull(to.resolve(name).getParent());
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            Files.move(from.resolve(name), to.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            removeEmptied(Objects.requireNonNull(from.resolve(name).getParent()), from);
        }
    }

    private static void removeEmptied(Path inner, Path outer) throws IOException {
        if (inner.equals(outer) || Files.isSymbolicLink(inner)) {
            return;
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(inner)) {
            if (entries.iterator().hasNext()) {
                return;
            }
        }
        Files.delete(inner);
        removeEmptied(Objects.requireNonNull(inner.getParent()), outer);
    }
}
