package myosintracker.io.folders;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import myosintracker.io.planes.FileNames;

/**
 * A file with the numbers in its name.
 *
 * @param family the name with a # for each
 */
record NumberedName(Path file, String family, List<String> digits) {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,18}");

    /** MetaMorph adds each channel's name to its number. */
    private static final Pattern WAVE_NAME = Pattern.compile("(_w[0-9])[^_]*(?=(_s[0-9]+)?_t[0-9]+\\.)");

    /** @param name the file's own, or one that says the same in numbers */
    static NumberedName of(Path file, String name) {
        String plain = WAVE_NAME
                .matcher(name.toLowerCase(Locale.ROOT).replace('#', '_').replaceFirst("tiff$", "tif"))
                .replaceFirst("$1");
        return new NumberedName(
                file,
                NUMBER.matcher(plain).replaceAll("#"),
                NUMBER.matcher(plain).results().map(MatchResult::group).toList());
    }

    static List<Long> distinct(List<NumberedName> files, int field) {
        return files.stream()
                .map(file -> file.number(field))
                .distinct()
                .sorted()
                .toList();
    }

    int fields() {
        return digits.size();
    }

    long number(int field) {
        return Long.parseLong(digits.get(field));
    }

    /** What stands between a number and the one before it. */
    String label(int field) {
        return family.split("#", -1)[field];
    }

    boolean isLabelled(int field, Pattern label) {
        return label.matcher(label(field)).find();
    }

    String name() {
        return FileNames.fileName(file);
    }
}
