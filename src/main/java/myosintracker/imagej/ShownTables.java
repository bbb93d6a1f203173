package myosintracker.imagej;

import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.text.TextWindow;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import myosintracker.pipeline.Result;
import myosintracker.results.Column;
import myosintracker.results.ResultTables;
import myosintracker.results.Table;

/** ImageJ's tables of the latest result. A macro finds them by their titles, so none may outlive its result. */
final class ShownTables {
    private static final String STATISTICS = "statistics";
    private static final List<String> NAMES = List.of("spots", "tracks", STATISTICS);
    /** ImageJ turns every cell of a table in a window into text at once. */
    private static final int MOST_ROWS = 60_000;
    /** Under a title of its own, so that no macro takes a part for the whole. */
    private static final String PART = " (first " + MOST_ROWS + " rows; the result folder has all)";

    private static final int WIDTH_PX = 660;
    private static final int HEIGHT_PX = 280;

    private ShownTables() {}

    static void showAll(Result result) {
        NAMES.forEach(name -> show(ResultTables.named(result, name)));
    }

    static void showStatistics(Result result) {
        NAMES.stream()
                .filter(name -> name.equals(STATISTICS) || isOpen(name))
                .forEach(name -> show(ResultTables.named(result, name)));
    }

    static void renewOpen(Result result) {
        NAMES.stream().filter(ShownTables::isOpen).forEach(name -> show(ResultTables.named(result, name)));
    }

    static void closeAll() {
        for (String name : NAMES) {
            close(title(name));
            close(title(name) + PART);
        }
    }

    private static String title(String name) {
        return "Myosin " + name;
    }

    private static boolean isOpen(String name) {
        return Arrays.stream(WindowManager.getNonImageTitles())
                .anyMatch(List.of(title(name), title(name) + PART)::contains);
    }

    private static void show(Table<?> table) {
        String whole = title(table.name());
        if (GraphicsEnvironment.isHeadless()) {
            close(whole);
            WindowlessTable.add(whole, () -> converted(table, table.rows().size()));
            return;
        }
        boolean fits = table.rows().size() <= MOST_ROWS;
        close(fits ? whole + PART : whole);
        String title = fits ? whole : whole + PART;
        if (table.rows().isEmpty()) {
            // ImageJ would leave the old rows on show.
            close(title);
        }
        boolean isNew = WindowManager.getWindow(title) == null;
        converted(table, Math.min(MOST_ROWS, table.rows().size())).show(title);
        Window window = WindowManager.getWindow(title);
        if (isNew && window != null) {
            window.setSize(WIDTH_PX, HEIGHT_PX);
            Placement.clearOfOthers(window);
        }
    }

    /** Without the question whether to save it. */
    private static void close(String title) {
        if (WindowManager.getWindow(title) instanceof TextWindow window) {
            window.dispose();
            WindowManager.removeWindow((Window) window);
        }
    }

    private static <R> ResultsTable converted(Table<R> table, int rows) {
        ResultsTable shown = new ResultsTable(rows);
        shown.setNaNEmptyCells(true);
        for (Column<R> column : table.columns()) {
            Function<R, String> text = column.text();
            for (int row = 0; row < rows; row++) {
                R subject = table.rows().get(row);
                if (text == null) {
                    shown.setValue(column.name(), row, column.number().applyAsDouble(subject));
                } else {
                    shown.setValue(column.name(), row, text.apply(subject));
                }
            }
        }
        shown.setPrecision(6);
        shown.showRowNumbers(false);
        return shown;
    }
}
