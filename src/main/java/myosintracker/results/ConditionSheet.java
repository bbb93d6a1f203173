package myosintracker.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Numbers;

/** The sheet that gives each result folder its condition and, if it likes, a day and numbers. */
public final class ConditionSheet {
    private static final String CONDITION = "condition";
    private static final String[] FOLDER_COLUMNS = {"folder", "movie", "result", "name"};
    private static final List<String> DAY_COLUMNS = List.of("day", "date", "pair");
    private static final String EXPECTED = "the columns folder and condition";

    /** Titles of columns whose numbers only tell things apart. */
    private static final Pattern BOOKKEEPING =
            Pattern.compile("(?i)|(.*[ _.-])?(replicate|rep|repeat|id|no|nr|number|index|date|#)\\.?"
                    + "|day|pair|movie|name|result|run|sample|chamber|slide|well|batch|experiment|notes?|comments?");

    /**
     * @param name of a result folder or of its movie
     * @param day empty if the sheet pairs nothing
     * @param numbers by the names of the {@link #axes}; NaN where the cell is blank
     */
    public record Row(String name, String condition, String day, Map<String, Double> numbers) {}

    /** A column of numbers that vary. The label has the cells' unit. */
    public record Axis(String name, String label) {}

    private final Map<String, List<String>> cellsByName = new LinkedHashMap<>();
    private final Map<Axis, double[]> numbers = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Column<Row>> columns = new ArrayList<>();
    private final Map<String, Integer> placeByName = new HashMap<>();
    private final int condition;
    private final int day;

    public ConditionSheet(Path file) {
        Sheet sheet = opened(file);
        int folder = sheet.requiredColumn(FOLDER_COLUMNS);
        condition = sheet.column(CONDITION);
        day = dayColumn(sheet);
        readRows(sheet, folder);
        if (cellsByName.isEmpty()) {
            throw new InputException(file + " has no rows below its header. Add one for each result folder.");
        }
        for (int column = 0; column < sheet.titles().size(); column++) {
            String title = sheet.titles().get(column);
            List<String> cells = column(column);
            boolean isLabel = List.of(folder, condition, day).contains(column)
                    || BOOKKEEPING.matcher(title).matches();
            boolean isNumeric = !isLabel
                    && NumberColumn.of(cells)
                            .map(read -> addNumbers(title, read))
                            .orElse(false);
            if (!isNumeric && column != folder && column != condition && !title.isEmpty()) {
                columns.add(Column.words(title, title, row -> cells.get(place(row))));
            }
        }
        if (numbers.isEmpty() && condition < 0) {
            throw new InputException(Message.of(
                    file + " has no column condition, and no column of numbers to stand for it. Add one. ",
                    String.join(" ", Warning.texts(warnings, myosintracker.common.Wording.FLAGS))));
        }
        if (numbers.isEmpty()) {
            NumberColumn.ofLabels(column(condition))
                    .ifPresent(read -> addNumbers(read.words().isEmpty() ? CONDITION : read.words(), read));
        }
        if (hasDays() && column(day).contains("")) {
            warn("day_missing", "Some rows of the sheet have no day, so they pair with no other.", "Fill it in.");
        }
    }

    /** In the sheet's order. */
    public List<Row> rows() {
        List<String> names = List.copyOf(cellsByName.keySet());
        List<String> conditions = column(condition);
        List<String> days = column(day);
        boolean paired = hasDays();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int row = i;
            Map<String, Double> values = new HashMap<>();
            numbers.forEach((axis, column) -> values.put(axis.name, column[row]));
            rows.add(new Row(
                    names.get(row),
                    condition < 0 ? described(row) : conditions.get(row),
                    paired && days.get(row).isEmpty() ? "unknown (" + names.get(row) + ")" : days.get(row),
                    values));
        }
        return rows;
    }

    public List<Axis> axes() {
        return List.copyOf(numbers.keySet());
    }

    /** All but the folder and the condition, for other tables to carry. Numbers have one unit, which the name gives. */
    public List<Column<Row>> columns() {
        return List.copyOf(columns);
    }

    /** The sheet's columns under names that differ from {@code ours} and from each other, even in letter case. */
    static <R> List<Column<R>> apartFrom(List<String> ours, List<Column<R>> ofSheet) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(ours);
        List<Column<R>> apart = new ArrayList<>();
        for (Column<R> column : ofSheet) {
            String name = ComparisonText.oneLine(column.name());
            while (!taken.add(name)) {
                name = "sheet_" + name;
            }
            apart.add(column.renamed(name));
        }
        return apart;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** A line above the header may well name a folder, so the column condition is sought first. */
    private static Sheet opened(Path file) {
        try {
            return Sheet.open(file, Set.of(CONDITION), EXPECTED);
        } catch (InputException noConditions) {
            return Sheet.open(file, Set.of(FOLDER_COLUMNS), EXPECTED);
        }
    }

    /** The first that there is, or -1. */
    private static int dayColumn(Sheet sheet) {
        List<String> titles = sheet.titles().stream()
                .map(title -> title.toLowerCase(Locale.ROOT))
                .toList();
        return DAY_COLUMNS.stream()
                .mapToInt(titles::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private void readRows(Sheet sheet, int folder) {
        Labels conditions = new Labels();
        Labels days = new Labels();
        while (sheet.next()) {
            sheet.checkWidth(Math.max(folder, condition));
            if (sheet.text(folder).isEmpty()
                    || condition >= 0 && sheet.text(condition).isEmpty()) {
                throw sheet.problem("it needs both a folder and a condition. Complete or remove the row");
            }
            String name = Labels.composed(sheet.text(folder).replace('\\', '/').replaceFirst("/+$", ""));
            List<String> cells = IntStream.range(0, sheet.titles().size())
                    .mapToObj(column -> column == condition
                            ? conditions.unified(sheet.text(column))
                            : column == day
                                    ? days.unified(sheet.text(column))
                                    : column == folder ? name : sheet.text(column))
                    .toList();
            placeByName.putIfAbsent(name, placeByName.size());
            List<String> earlier = cellsByName.putIfAbsent(name, cells);
            if (earlier != null && condition >= 0 && !earlier.get(condition).equals(cells.get(condition))) {
                throw sheet.problem(
                        name + " already has the condition " + earlier.get(condition) + ". Keep one of the two rows");
            }
            if (earlier != null && !earlier.equals(cells)) {
                warn(
                        "row_repeated",
                        "The sheet has different rows for " + name + ", and the first is used.",
                        "Keep one.");
            }
        }
        warnings.addAll(conditions.warnings());
        warnings.addAll(days.warnings());
    }

    /** False, with a warning, if they cannot be read for certain. */
    private boolean addNumbers(String title, NumberColumn read) {
        String problem = numbers.keySet().stream().anyMatch(axis -> axis.name.equals(title))
                ? "an earlier column has the same title. Rename one"
                : read.problem().orElse("");
        if (!problem.isEmpty()) {
            warn("column_unread", "The sheet's column " + title + " gives no trend: " + problem + ".", "");
            return false;
        }
        boolean saysUnit =
                read.unit().isEmpty() || Labels.visible(title).contains(Labels.visible("(" + read.unit() + ")"));
        String label = saysUnit ? title : title + " (" + read.unit() + ")";
        double[] values = read.values();
        columns.add(Column.real(label, label, row -> values[place(row)]));
        if (read.varies()) {
            numbers.put(new Axis(title, label), values);
        }
        return true;
    }

    private int place(Row row) {
        return Objects.requireNonNull(placeByName.get(row.name));
    }

    /** A condition's name, from its numbers. */
    private String described(int row) {
        return numbers.entrySet().stream()
                .map(entry -> entry.getKey().label + " "
                        + (Double.isNaN(entry.getValue()[row]) ? "none" : Numbers.exact(entry.getValue()[row])))
                .collect(Collectors.joining(", "));
    }

    private boolean hasDays() {
        return column(day).stream().anyMatch(cell -> !cell.isEmpty());
    }

    /** Empty cells for a column that the sheet lacks. */
    private List<String> column(int column) {
        return cellsByName.values().stream()
                .map(cells -> column < 0 ? "" : cells.get(column))
                .toList();
    }

    private void warn(String key, String measured, String remedy) {
        warnings.add(
                new Warning(key, Message.of(measured), remedy.isEmpty() ? Message.NONE : Message.of(remedy), Set.of()));
    }
}
