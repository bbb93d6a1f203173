package myosintracker.io.folders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.tiff.MicroManagerNotes;
import myosintracker.io.tiff.NamedParts;
import myosintracker.io.tiff.NdTiffIndex;
import myosintracker.io.tiff.OmeLayout;
import myosintracker.io.tiff.TiffDirectory;
import myosintracker.io.tiff.TiffSeries;
import myosintracker.movie.Axes;
import org.jspecify.annotations.Nullable;

/** Which files belong together. Nothing is refused here: what is wrong with a file is told when it is opened. */
public final class Recordings {
    private Recordings() {}

    /** The file, and the others that hold pixels of its recording. */
    static List<Path> pixelFiles(Path file) {
        Set<Path> files = new LinkedHashSet<>(List.of(file));
        try {
            files.addAll(NamedParts.of(file));
            OmeLayout ome = ome(file);
            files.addAll(ome == null ? List.of() : ome.pixelFiles());
            return List.copyOf(files);
        } catch (IOException | InputException e) {
            return List.copyOf(files);
        }
    }

    public static List<Path> allFiles(Path movie) {
        Set<Path> files = new LinkedHashSet<>();
        try {
            if (Files.isDirectory(movie)) {
                List<Path> below = FolderListing.acquisitionsIn(movie);
                Path folder = below.size() == 1 ? below.get(0) : movie;
                files.addAll(FolderListing.of(folder).images());
                files.add(folder.resolve(MicroManagerNotes.LISTING));
            } else {
                files.addAll(pixelFiles(movie));
            }
            Path first = files.iterator().next();
            files.add(first.resolveSibling(NdTiffIndex.NAME));
            OmeLayout ome = ome(first);
            files.add(ome == null ? first : ome.metadataFile());
        } catch (IOException | InputException e) {
            files.add(movie);
        }
        return files.stream().filter(Files::isRegularFile).toList();
    }

    public static List<Path> oneEach(List<Path> movies) {
        Map<Path, Set<Path>> byFolder = movies.stream()
                .filter(Files::isRegularFile)
                .map(Recordings::absolute)
                .collect(Collectors.groupingBy(Recordings::folderOf, HashMap::new, Collectors.toSet()));
        byFolder.replaceAll((folder, given) -> framesAmong(given, folder));
        Set<Path> covered = new HashSet<>();
        List<Path> recordings = new ArrayList<>();
        for (Path movie : movies) {
            Path file = absolute(movie);
            Set<Path> frames = byFolder.getOrDefault(folderOf(file), Set.of());
            if (!covered.contains(file)) {
                recordings.add(frames.contains(file) ? folderOf(file) : movie);
                covered.addAll(frames.contains(file) ? frames : pixelFiles(file));
            }
        }
        return recordings;
    }

    /** 0 where it cannot be read. */
    static int framesIn(Path file) {
        return IntStream.of(Axes.NO_CHANNEL, 1)
                .map(channel -> framesIn(file, channel))
                .filter(frames -> frames > 0)
                .findFirst()
                .orElse(0);
    }

    private static int framesIn(Path file, int channel) {
        try {
            return ImageFiles.open(file, channel).planes().size();
        } catch (InputException e) {
            return 0;
        }
    }

    /** The folder's frames, where they are single images and were all given. */
    private static Set<Path> framesAmong(Set<Path> given, Path folder) {
        try {
            Set<Path> frames = given.size() < 2
                    ? Set.of()
                    : FolderListing.of(folder).families().stream()
                            .limit(1)
                            .flatMap(List::stream)
                            .map(NumberedName::file)
                            .collect(Collectors.toSet());
            boolean areFrames = frames.size() > 1
                    && given.containsAll(frames)
                    && frames.stream().allMatch(file -> framesIn(file) == 1);
            return areFrames ? frames : Set.of();
        } catch (InputException e) {
            return Set.of();
        }
    }

    private static @Nullable OmeLayout ome(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return null;
        }
        try (BinaryFile file = new BinaryFile(path)) {
            return TiffDirectory.isTiff(file)
                    ? OmeLayout.among(TiffSeries.descriptions(TiffDirectory.first(file)), path)
                    : null;
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), file);
    }
}
