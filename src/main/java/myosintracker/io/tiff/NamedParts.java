package myosintracker.io.tiff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.io.planes.FileNames;

/** The files into which acquisition programs split a long recording, told by the marks that they add to its name. */
public final class NamedParts {
    private static final Pattern ENDING = Pattern.compile("(?i)(\\.ome)?\\.tiff?$");
    private static final Pattern MICRO_MANAGER_STACK = Pattern.compile("(MM|NDTiff|Magellan)Stack");

    /** @param second the number that the second file gets; the first has none */
    private record Mark(Pattern pattern, int second) {}

    private static final Mark MICRO_MANAGER = new Mark(Pattern.compile("_([1-9][0-9]{0,5})$"), 1);
    private static final Mark METAMORPH = new Mark(Pattern.compile("-file([0-9]{3})$"), 2);

    private NamedParts() {}

    public static boolean isMicroManagerStack(Path file) {
        return MICRO_MANAGER_STACK.matcher(FileNames.fileName(file)).find();
    }

    /** Those that exist, in order; the file alone where it has no others. */
    public static List<Path> of(Path file) {
        return List.copyOf(numbered(file).values());
    }

    /** Refuses a recording that lacks a file in its middle. */
    static List<Path> whole(Path file) {
        SortedMap<Integer, Path> parts = numbered(file);
        int expected = 0;
        for (Map.Entry<Integer, Path> part : parts.entrySet()) {
            if (part.getKey() != expected++) {
                throw missing(file, "a file before " + FileNames.fileName(part.getValue()));
            }
        }
        return List.copyOf(parts.values());
    }

    static InputException missing(Path opened, String part) {
        return new InputException(opened + " continues in " + part
                + ", which is missing. Keep all files of an acquisition in one folder, under their own names.");
    }

    private static SortedMap<Integer, Path> numbered(Path file) {
        SortedMap<Integer, Path> parts = new TreeMap<>(Map.of(0, file));
        String name = FileNames.fileName(file);
        Matcher found = ENDING.matcher(name);
        if (!found.find()) {
            return parts;
        }
        String ending = found.group();
        String stem = name.substring(0, found.start());
        Mark mark = isMicroManagerStack(file) ? MICRO_MANAGER : METAMORPH;
        String unmarked = mark.pattern.matcher(stem).replaceFirst("");
        // A stage position's name may end in a number too.
        String base = Files.exists(file.resolveSibling(unmarked + ending)) ? unmarked : stem;
        // A folder of frames must not be listed once for each of them.
        if (mark == METAMORPH && base.equals(stem) && !Files.exists(file.resolveSibling(base + "-file002" + ending))) {
            return parts;
        }
        parts.put(0, file.resolveSibling(base + ending));
        Pattern part =
                Pattern.compile(Pattern.quote(base) + mark.pattern.pattern().replace("$", "") + Pattern.quote(ending));
        for (String sibling : siblings(file)) {
            Matcher number = part.matcher(sibling);
            int place = number.matches() ? Integer.parseInt(String.valueOf(number.group(1))) - mark.second + 1 : 0;
            if (place > 0) {
                parts.put(place, file.resolveSibling(sibling));
            }
        }
        return parts.containsValue(file) ? parts : new TreeMap<>(Map.of(0, file));
    }

    private static List<String> siblings(Path file) {
        Path folder = file.toAbsolutePath().resolveSibling(".");
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(FileNames::fileName).toList();
        } catch (IOException e) {
            throw FileErrors.unreadable(folder, e);
        }
    }
}
