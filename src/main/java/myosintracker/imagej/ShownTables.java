package myosintracker.imagej;

import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.text.TextWindow;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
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

    private ShownTables() {}

    static void showAll(Result result) {
        NAMES.forEach(name -> show(result, name, true));
    }

    static void showStatistics(Result result) {
        renew(result);
        show(result, STATISTICS, true);
    }

    /** Those that are on show. The statistics are kept out of sight otherwise, for a macro that is run next. */
    static void renew(Result result) {
        for (String name : NAMES) {
            boolean onShow = Stream.of(title(name), title(name) + PART)
                    .map(WindowManager::getWindow)
                    .anyMatch(window -> window != null && window.isVisible());
            if (onShow || name.equals(STATISTICS)) {
                show(result, name, onShow);
            }
        }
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

    private static void show(Result result, String name, boolean visible) {
        Table<?> table = ResultTables.named(result, name);
        String movie = result.analysis().movie().name();
        String whole = title(table.name());
        if (GraphicsEnvironment.isHeadless()) {
            close(whole);
            WindowlessTable.add(whole, () -> converted(table, table.rows().size(), movie));
            return;
        }
        boolean fits = table.rows().size() <= MOST_ROWS;
        close(fits ? whole + PART : whole);
        String title = fits ? whole : whole + PART;
        if (table.rows().isEmpty()) {
            // ImageJ would leave the old rows on show.
            close(title);
        }
        TableWindow window;
        if (WindowManager.getWindow(title) instanceof TableWindow open) {
            window = open;
        } else {
            close(title);
            window = new TableWindow(title);
        }
        window.fill(converted(table, Math.min(MOST_ROWS, table.rows().size()), movie), movie);
        if (visible) {
            window.toFront();
        }
    }

    /** Without the question whether to save it. */
    private static void close(String title) {
        if (WindowManager.getWindow(title) instanceof TextWindow window) {
            window.dispose();
            WindowManager.removeWindow((Window) window);
        }
    }

    private static <R> ResultsTable converted(Table<R> table, int rows, String movie) {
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
        for (int row = 0; row < rows && table.name().equals(STATISTICS); row++) {
            shown.setValue("movie", row, movie);
        }
        shown.setPrecision(6);
        shown.showRowNumbers(false);
        return shown;
    }
}
