package myosintracker.io.tiff;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import myosintracker.common.FileErrors;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileNames;

/** The files of one recording, each listed when it is first needed. */
final class TiffParts {
    private final TiffPages opened;
    private final Map<Path, TiffPages> listed = new HashMap<>();

    TiffParts(TiffPages opened) {
        this.opened = opened;
        listed.put(opened.path(), opened);
    }

    TiffPages of(Path part) {
        return listed.computeIfAbsent(part, this::list);
    }

    /** In the files listed so far. */
    int images() {
        return listed.values().stream().mapToInt(TiffPages::count).sum();
    }

    boolean isListed(Path part) {
        return listed.containsKey(part);
    }

    /** The first of those listed so far that breaks off; empty if none does. */
    Optional<Path> cutOff() {
        return listed.values().stream()
                .filter(TiffPages::isCutOff)
                .map(TiffPages::path)
                .sorted()
                .findFirst();
    }

    private TiffPages list(Path part) {
        try (BinaryFile file = new BinaryFile(part)) {
            return TiffPages.ofPart(file);
        } catch (NoSuchFileException e) {
            throw NamedParts.missing(opened.path(), FileNames.fileName(part));
        } catch (IOException e) {
            throw FileErrors.unreadable(part, e);
        }
    }
}
