package myosintracker.imagej;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.table.AbstractTableModel;
import myosintracker.io.planes.FileNames;
import myosintracker.results.Column;
import myosintracker.results.ConditionSheet;
import myosintracker.results.CsvWriter;
import myosintracker.results.KeyFigures;
import myosintracker.results.OutputFolder;
import myosintracker.results.Table;
import myosintracker.statistics.Headline;

/** The movies of a batch, and the conditions and days that are typed beside them. Those are saved at once, as a sheet. */
final class BatchTable extends AbstractTableModel {
    static final int MOVIE = 0;
    static final int CONDITION = 1;
    static final int DAY = 2;
    static final int FIRST_FIGURE = 3;

    private static final long serialVersionUID = 1L;

    /** Not conditions.csv, which may be the user's own. */
    private static final String SHEET = "typed-conditions";

    private final transient Path results;
    private final transient List<BatchRow> rows;

    /** By the name of a result folder, those of movies that this batch lacks too. */
    private final transient Map<String, String> conditions = new LinkedHashMap<>();

    private final transient Map<String, String> days = new HashMap<>();

    BatchTable(Path results, List<BatchRow> rows) {
        this.results = results;
        this.rows = new ArrayList<>(rows);
        if (Files.exists(sheet())) {
            for (ConditionSheet.Row typed : new ConditionSheet(sheet()).rows()) {
                conditions.put(typed.name(), typed.condition());
                // The sheet's stand-in for an empty day names the folder.
                days.put(typed.name(), typed.day().endsWith("(" + typed.name() + ")") ? "" : typed.day());
            }
        }
    }

    Path sheet() {
        return results.resolve(SHEET + ".csv");
    }

    BatchRow row(int row) {
        return rows.get(row);
    }

    /** The results that have a condition. */
    List<Path> assigned() {
        return rows.stream()
                .filter(row -> !row.failed() && conditions.containsKey(key(row)))
                .map(BatchRow::folder)
                .toList();
    }

    /** For results that were saved anew. */
    void reread() {
        rows.replaceAll(row -> {
            BatchRow stored =
                    row.failed() || !OutputFolder.Kind.RESULT.isIn(row.folder()) ? row : BatchRow.stored(row.folder());
            return stored.figures().equals(row.figures())
                    ? row
                    : new BatchRow(
                            row.name(), row.movie(), row.folder(), stored.figures(), stored.brief(), stored.details());
        });
    }

    @Override
    public int getRowCount() {
        return rows.size();
    }

    @Override
    public int getColumnCount() {
        return FIRST_FIGURE + KeyFigures.ALL.size() + 1;
    }

    @Override
    public String getColumnName(int column) {
        if (column >= FIRST_FIGURE && column < getColumnCount() - 1) {
            Headline figure = KeyFigures.ALL.get(column - FIRST_FIGURE);
            return "<html><center>" + figure.label().replaceFirst(" ", "<br>") + "<br>" + figure.unit();
        }
        // The first heading sets the height of all.
        return "<html><center>&nbsp;<br>"
                + List.of("Movie", "Condition", "Day", "Doubts (?) or failure").get(Math.min(column, FIRST_FIGURE))
                + "<br>&nbsp;";
    }

    @Override
    public Object getValueAt(int index, int column) {
        BatchRow row = rows.get(index);
        return switch (column) {
            case MOVIE -> row.name();
            case CONDITION -> conditions.getOrDefault(key(row), "");
            case DAY -> days.getOrDefault(key(row), "");
            default ->
                column == getColumnCount() - 1
                        ? row.brief()
                        : row.failed() ? "" : row.figures().get(column - FIRST_FIGURE);
        };
    }

    @Override
    public boolean isCellEditable(int row, int column) {
        return (column == CONDITION || column == DAY) && !rows.get(row).failed();
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
        String text = value.toString().strip();
        (column == CONDITION ? conditions : days)
                .compute(key(rows.get(row)), (name, old) -> text.isEmpty() ? null : text);
        fireTableCellUpdated(row, column);
        try {
            save();
        } catch (IOException e) {
            IJ.showMessage(
                    MenuCommand.TITLE,
                    "The conditions cannot be saved in " + sheet()
                            + ".\nClose it in other programs, and type them again.");
        }
    }

    /** In the table's order, since the first condition is the reference. */
    private void save() throws IOException {
        List<String> names = Stream.concat(rows.stream().map(BatchTable::key), conditions.keySet().stream())
                .distinct()
                .filter(conditions::containsKey)
                .toList();
        if (names.isEmpty()) {
            Files.deleteIfExists(sheet());
            return;
        }
        List<Column<String>> columns = List.of(
                Column.words("folder", "Folder", name -> name),
                Column.words("condition", "Condition", name -> conditions.getOrDefault(name, "")),
                Column.words("day", "Day", name -> days.getOrDefault(name, "")));
        CsvWriter.write(new Table<>(SHEET, columns, names), results, 1);
    }

    private static String key(BatchRow row) {
        return java.text.Normalizer.normalize(FileNames.fileName(row.folder()), java.text.Normalizer.Form.NFC);
    }
}
