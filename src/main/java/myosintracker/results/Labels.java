package myosintracker.results;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import myosintracker.checks.Warning;
import myosintracker.common.Message;

/**
 * The labels of one column, as people type them. Spellings that look the same are one label. Those that differ in spacing,
 * or in u for µ, are one too, with a warning. Letter case may matter, as in mM and MM or in an allele, so those stay apart, with a warning.
 */
public final class Labels {
    private final Map<String, String> firstByLooseForm = new HashMap<>();
    private final Map<String, String> firstByCaselessForm = new HashMap<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    /** The spelling in which the label first appeared. */
    String unified(String typed) {
        String label = ComparisonText.oneLine(composed(typed));
        String first = firstByLooseForm.computeIfAbsent(loose(label), form -> label);
        String rival = firstByCaselessForm.computeIfAbsent(caseless(label), form -> first);
        if (!rival.equals(first)) {
            warn(
                    "labels_alike",
                    "The sheet's '" + first + "' and '" + rival + "' differ only in letter case, and are kept apart.",
                    "If they are the same, spell them alike.");
        }
        if (!visible(label).equals(visible(first))) {
            warn(
                    "labels_merged",
                    "The sheet's '" + label + "' is taken to be '" + first + "'.",
                    "If they are not the same, tell them apart more clearly.");
        }
        return first;
    }

    private void warn(String key, String measured, String remedy) {
        warnings.add(new Warning(key, Message.of(measured), Message.of(remedy), Set.of()));
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** The labels that a typed one may mean: those that match most closely. */
    public static List<String> matching(String typed, Collection<String> labels) {
        return labels.contains(typed)
                ? List.of(typed)
                : labels.stream()
                        .filter(label -> caseless(label).equals(caseless(typed)))
                        .toList();
    }

    /** macOS stores an accent apart from its letter, and spreadsheets do not. */
    public static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).replace('\u00a0', ' ');
    }

    /** The same for texts that the eye cannot tell apart, such as the micro sign and Greek mu. */
    static String visible(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[\\p{Pd}\u2212]", "-")
                .replaceAll("[\u2018\u2019]", "'")
                .replace('\u2206', '\u0394')
                .replaceAll("(?U)\\s+", " ")
                .strip();
    }

    /** A space between digits stays: 1 0 is not 10. */
    private static String loose(String label) {
        return visible(label).replaceAll("(?<![0-9]) | (?![0-9])", "").replaceAll("(?<=[0-9])u", "\u03bc");
    }

    private static String caseless(String label) {
        return loose(visible(label).toLowerCase(Locale.ROOT));
    }
}
