package myosintracker.results;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunOption;
import myosintracker.io.planes.FileNames;

/**
 * A folder that is written whole or not at all: files are made in a hidden folder and then renamed into place. Only what
 * an earlier output is known to have written is removed, and never an input of this run.
 */
public final class OutputFolder {
    public static final String REPORT = "report.html";

    private static final String PARTIAL = ".myosin-tracker-partial-";
    private static final String VERSIONED = "\"format_version\"";

    /** The kinds of output, each with a text that begins its marker, and the files that it always has, the marker first. */
    public enum Kind {
        RESULT(
                VERSIONED,
                "summary.json",
                "settings.json",
                "spots.csv",
                "tracks.csv",
                "segments.csv",
                "msd.csv",
                "statistics.csv",
                "distributions.csv",
                "frames.csv"),
        CALIBRATION(VERSIONED, "calibration.json", "settings.json", "max_area_sweep.csv"),
        CONTRAST(VERSIONED, "contrast.json", "settings.json", "contrast.tif"),
        VALIDATION(VERSIONED, "validation.json", "settings.json"),
        COMPARISON("condition,movies,", "comparison.csv", "replicates.csv"),
        SIMULATION("folder,", "simulated-truth.csv", "conditions.csv");

        private final String signature;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> tables;

        Kind(String signature, String... tables) {
            this.signature = signature;
            this.tables = List.of(tables);
        }

        public boolean isIn(Path folder) {
            return Files.exists(folder.resolve(marker()));
        }

        String marker() {
            return tables.get(0);
        }

        String signature() {
            return signature;
        }

        List<String> tables() {
            return tables;
        }

        private String word() {
            return name().toLowerCase(Locale.ROOT);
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
    private final List<Path> inputs;

    /** @param inputs the files, and the folders of frames, that this run reads */
    public OutputFolder(Path folder, Kind kind, boolean overwrite, List<Path> inputs) {
        this.folder = folder.toAbsolutePath();
        this.kind = kind;
        this.overwrite = overwrite;
        this.inputs = List.copyOf(inputs);
    }

    /** Fails now for whatever is sure to stop {@link #write} later, so that no long run is wasted. */
    public void check() {
        FileErrors.requireSpellable(folder);
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new InputException(folder + " is a file. Give a folder for the output.");
            }
            new Replacement(folder, kind).settle();
            for (Kind other : Kind.values()) {
                if (other != kind && other.isIn(folder)) {
                    throw new InputException(folder + " holds a " + other.word()
                            + ", whose files would be lost. Choose another folder.");
                }
            }
            WrittenFiles earlier = WrittenFiles.earlierIn(folder, kind);
            for (String name : kind.tables) {
                if (exists(name) && !earlier.has(name) && !isInput(name)) {
                    throw new InputException(obstacle(name) + " Move it, or choose another folder.");
                }
            }
            if (!overwrite && !earlier.names().isEmpty()) {
                throw new InputException(Message.of(
                        folder + " already holds "
                                + (kind.isIn(folder)
                                        ? "a " + kind.word()
                                        : earlier.names().get(0))
                                + ". Choose another folder, or give ",
                        RunOption.OVERWRITE,
                        " to replace it."));
            }
            newPartial().close();
        } catch (IOException e) {
            throw FileErrors.unwritable(folder, e);
        }
    }

    /** Returns what the user must be told of the files that were there. */
    public List<Message> write(Content content) {
        check();
        List<Message> notes = new ArrayList<>();
        try {
            removeAbandoned();
            PartialFolder partial = newPartial();
            try {
                content.writeInto(partial.path());
                partial.finish(filled -> moveIntoPlace(filled, notes));
            } finally {
                partial.close();
            }
        } catch (IOException e) {
            throw FileErrors.unwritable(folder, e);
        }
        return notes;
    }

    /** Of these files, and of the tables that were written here, those that are gone, emptied or cut short. */
    public List<String> lacking(List<String> wanted) {
        try {
            WrittenFiles earlier = WrittenFiles.earlierIn(folder, kind);
            List<String> lost = new ArrayList<>();
            for (String name : Stream.of(kind.tables, earlier.listedTables(), wanted)
                    .flatMap(List::stream)
                    .distinct()
                    .toList()) {
                if (earlier.isLost(name)) {
                    lost.add(name);
                }
            }
            return lost;
        } catch (IOException e) {
            throw FileErrors.unreadable(folder, e);
        }
    }

    public boolean wrote(String name) {
        try {
            return WrittenFiles.earlierIn(folder, kind).has(name);
        } catch (IOException e) {
            throw FileErrors.unreadable(folder, e);
        }
    }

    /** Whether the user has changed this table since we wrote it. Without a list of checksums that is assumed. */
    public boolean mayBeEdited(String name) {
        try {
            WrittenFiles earlier = WrittenFiles.earlierIn(folder, kind);
            return !earlier.isLost(name) && !(earlier.listedTables().contains(name) && earlier.isUnchanged(name));
        } catch (IOException e) {
            throw FileErrors.unreadable(folder, e);
        }
    }

    public static void deleteTree(Path root) throws IOException {
        Replacement.deleteTree(root);
    }

    private void moveIntoPlace(Path partial, List<Message> notes) throws IOException {
        WrittenFiles fresh = WrittenFiles.allIn(partial);
        fresh.writeList();
        if (Files.exists(folder)) {
            replaceFrom(partial, fresh, notes);
        } else {
            Files.createDirectories(Objects.requireNonNull(folder.getParent()));
            Files.move(partial, folder);
        }
    }

    private void replaceFrom(Path partial, WrittenFiles fresh, List<Message> notes) throws IOException {
        WrittenFiles earlier = WrittenFiles.earlierIn(folder, kind);
        List<String> incoming = new ArrayList<>();
        for (String name : fresh.names()) {
            if (!exists(name) || earlier.has(name) && !isInput(name)) {
                incoming.add(name);
            } else if (!saysTheSame(folder.resolve(name), partial.resolve(name))) {
                Path instead = unused(count -> "new-" + kind.word() + "-" + count);
                Files.move(partial, instead);
                throw new InputException(obstacle(name) + " The new " + kind.word() + " is in " + instead
                        + " instead. Next time, choose another folder.");
            }
        }
        List<String> outgoing = new ArrayList<>();
        for (String name : earlier.names()) {
            boolean unchanged = !isInput(name) && earlier.isUnchanged(name);
            if (!unchanged
                    && incoming.contains(name)
                    && Files.size(folder.resolve(name)) > 0
                    && !saysTheSame(folder.resolve(name), partial.resolve(name))) {
                int dot = Math.max(0, name.lastIndexOf('.'));
                Path kept = unused(count -> name.substring(0, dot) + ".kept-" + count + name.substring(dot));
                Files.copy(folder.resolve(name), kept);
                notes.add(
                        Message.of("The earlier " + name + " may hold changes of yours, and is kept as " + kept + "."));
            }
            if (unchanged || incoming.contains(name)) {
                outgoing.add(name);
            }
        }
        // A file of the user's stays theirs, even where it equals ours.
        fresh.names().stream()
                .filter(name -> exists(name) && !earlier.has(name))
                .forEach(fresh::forget);
        fresh.writeList();
        incoming.add(WrittenFiles.LIST);
        Optional.of(WrittenFiles.LIST).filter(this::exists).ifPresent(outgoing::add);
        new Replacement(folder, kind).run(outgoing, partial, incoming);
    }

    private String obstacle(String name) throws IOException {
        return folder.resolve(name)
                + (isInput(name) ? " is an input of this run" : " is not known to be Myosin Tracker's")
                + ", and is never replaced.";
    }

    private static boolean saysTheSame(Path present, Path fresh) throws IOException {
        if (!Files.isRegularFile(present)) {
            return false;
        }
        try {
            return Files.mismatch(present, fresh) < 0
                    || present.endsWith(SettingsFile.NAME)
                            && SettingsFile.read(present).equals(SettingsFile.read(fresh));
        } catch (InputException e) {
            return false;
        }
    }

    private boolean exists(String name) {
        return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    /** By any path or link. */
    private boolean isInput(String name) throws IOException {
        Path file = folder.resolve(name);
        for (Path input : inputs) {
            Path candidate = Files.isDirectory(input) && FileNames.hasImageName(file)
                    ? input.resolve(FileNames.fileName(file))
                    : input;
            if (Files.exists(candidate) && Files.exists(file) && Files.isSameFile(candidate, file)) {
                return true;
            }
        }
        return false;
    }

    private Path unused(IntFunction<String> numbered) {
        int count = 1;
        while (exists(numbered.apply(count))) {
            count++;
        }
        return folder.resolve(numbered.apply(count));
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

    private PartialFolder newPartial() throws IOException {
        return new PartialFolder(nearestExisting().resolve(partialPrefix() + Long.toHexString(System.nanoTime())));
    }

    /** What killed runs left while writing this same folder. */
    private void removeAbandoned() throws IOException {
        try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(nearestExisting(), partialPrefix() + "*")) {
            for (Path partial : abandoned) {
                Replacement.deleteTree(partial);
            }
        }
    }
}
