package myosintracker.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The sheet that assigns result folders to conditions. */
public final class ConditionSheet {
    private static final String[] FOLDER_COLUMNS = {"folder", "movie", "result", "name"};

    private ConditionSheet() {}

    /** Conditions by folder or movie name, in the sheet's order. */
    public static Map<String, String> read(Path file) {
        Sheet sheet = Sheet.open(file, Set.of("condition"), "the columns folder and condition");
        int folder = sheet.requiredColumn(FOLDER_COLUMNS);
        int condition = sheet.requiredColumn("condition");
        Map<String, String> conditions = new LinkedHashMap<>();
        while (sheet.next()) {
            sheet.checkWidth(Math.max(folder, condition));
            if (sheet.text(folder).isEmpty() || sheet.text(condition).isEmpty()) {
                throw sheet.problem("it needs both a folder and a condition. Complete or remove the row");
            }
            String name = normalised(sheet.text(folder).replace('\\', '/').replaceFirst("/+$", ""));
            String earlier = conditions.put(name, normalised(sheet.text(condition)));
            if (earlier != null && !earlier.equals(conditions.get(name))) {
                throw sheet.problem(name + " already has the condition " + earlier + ". Keep one of the two rows");
            }
        }
        return conditions;
    }

    /** macOS stores an accent apart from its letter, and spreadsheets do not. */
    public static String normalised(String name) {
        return java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFC)
                .replace('\u00a0', ' ');
    }
}
