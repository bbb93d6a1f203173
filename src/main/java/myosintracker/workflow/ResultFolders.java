package myosintracker.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.checks.Warning;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.io.planes.FileNames;
import myosintracker.results.ConditionSheet.Row;
import myosintracker.results.Json;
import myosintracker.results.Labels;
import myosintracker.results.OutputFolder;
import myosintracker.results.Summary;

/** The results within the folders that a user gave, and the names by which they go. */
final class ResultFolders {
    private final Set<Path> results = new LinkedHashSet<>();
    private final Map<Path, Integer> countByEnd = new HashMap<>();

    ResultFolders(List<Path> given) {
        for (Path folder : given) {
            if (!gather(folder.toAbsolutePath().normalize())) {
                throw new InputException(
                        folder + " is no result folder and holds none. Give the folders that track wrote.");
            }
        }
        if (results.isEmpty()) {
            throw new InputException("There is nothing to compare. Give the folders that track wrote.");
        }
        results.forEach(folder -> ends(folder).forEach(end -> countByEnd.merge(end, 1, Integer::sum)));
    }

    /** The shortest end of the path that no other result shares. */
    String name(Path folder) {
        return ends(folder).stream()
                .filter(end -> countByEnd.getOrDefault(end, 0) == 1)
                .findFirst()
                .orElse(folder)
                .toString();
    }

    /** Each as a condition of its own. */
    Map<Path, Row> alone() {
        Map<Path, Row> rows = new LinkedHashMap<>();
        results.forEach(folder -> rows.put(folder, new Row("", name(folder), "", Map.of())));
        return rows;
    }

    /** Each with its row, in the order of the sheet in {@code file}. */
    Map<Path, Row> assigned(List<Row> sheet, Path file, List<Warning> warnings) {
        Map<String, List<Path>> byName = new HashMap<>();
        results.forEach(folder -> namesInASheet(folder)
                .forEach(name ->
                        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(folder)));
        Map<Path, Row> rows = new LinkedHashMap<>();
        for (Row row : sheet) {
            List<Path> matches = byName.getOrDefault(row.name().replaceFirst("^\\./", ""), List.of());
            if (matches.isEmpty()) {
                warnings.add(new Warning(
                        "listed_result_missing",
                        Message.of("The sheet lists " + row.name() + ", which is not among the results."),
                        Message.NONE,
                        Set.of()));
            } else if (matches.size() > 1 || rows.put(matches.get(0), row) != null) {
                throw new InputException(
                        "In " + file + ", " + row.name()
                                + " does not name one result of its own. List each once, with the folder above it where names repeat.");
            }
        }
        for (Path folder : results) {
            if (!rows.containsKey(folder)) {
                throw new InputException(file + " gives no condition for " + name(folder)
                        + ". Add a row for it, or leave that folder out.");
            }
        }
        return rows;
    }

    /** The folder if it is a result, and the results in it and in those. False if there are none. */
    private boolean gather(Path folder) {
        boolean found = OutputFolder.Kind.RESULT.isIn(folder);
        if (found) {
            results.add(folder);
        }
        for (Path entry : Files.isDirectory(folder) ? Batch.entries(folder) : List.<Path>of()) {
            if (!FileNames.fileName(entry).startsWith(".")
                    && OutputFolder.Kind.RESULT.isIn(entry)
                    && !leadsBack(entry)) {
                found |= gather(entry);
            }
        }
        return found;
    }

    /** Whether it is a link to a folder above it. */
    private static boolean leadsBack(Path entry) {
        try {
            for (Path above = entry.getParent(); above != null; above = above.getParent()) {
                if (Files.isSameFile(above, entry)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw FileErrors.unreadable(entry, e);
        }
    }

    /** Its path, each end of that, and the file name of its movie. */
    private static Set<String> namesInASheet(Path folder) {
        Set<String> names = new LinkedHashSet<>();
        names.add(Labels.composed(Json.textIn(Json.read(folder.resolve(Summary.NAME)), "movie")));
        names.add(typed(folder));
        ends(folder).forEach(end -> names.add(typed(end)));
        return names;
    }

    private static String typed(Path path) {
        return Labels.composed(path.toString().replace('\\', '/'));
    }

    /** The shortest first. */
    private static List<Path> ends(Path folder) {
        List<Path> ends = new ArrayList<>();
        for (int from = folder.getNameCount() - 1; from >= 0; from--) {
            ends.add(folder.subpath(from, folder.getNameCount()));
        }
        return ends;
    }
}
