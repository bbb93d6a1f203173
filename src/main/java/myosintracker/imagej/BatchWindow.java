package myosintracker.imagej;

import ij.WindowManager;
import java.awt.Dimension;
import java.awt.Window;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import javax.swing.table.DefaultTableCellRenderer;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.imagej.dialogs.Parts;
import myosintracker.imagej.dialogs.SettingsSheet;
import myosintracker.io.planes.FileNames;
import myosintracker.workflow.Output;

/** What a batch ends in: a table of its movies, from which one is opened or all are compared. It lives on Swing's thread. */
final class BatchWindow {
    private static final Dimension SIZE = new Dimension(1240, 400);
    private static final List<Integer> WIDTHS_PX = List.of(140, 90, 50, 105, 125, 115, 115, 155, 135, 190);
    private static final int DETAIL_LINES = 6;

    private final BatchTable movies;
    private final JTable table;
    private final JTextArea details = Parts.text(DETAIL_LINES);
    private final JLabel hint = Parts.label("", SettingsSheet.font());

    private BatchWindow(Path results, BatchTable movies, String reference, Supplier<Output> output) {
        this.movies = movies;
        table = new JTable(movies);
        JButton compare = Parts.button("Compare", () -> compare(reference, output));
        setUpTable();
        JFrame window = new JFrame("Movies in " + FileNames.fileName(results));
        window.setContentPane(
                Parts.withFoot(Parts.stacked(new JScrollPane(table), new JScrollPane(details)), hint, compare));
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowActivated(WindowEvent event) {
                movies.reread();
                table.repaint();
            }

            @Override
            public void windowClosing(WindowEvent event) {
                finishTyping();
                WindowManager.removeWindow((Window) window);
            }
        });
        Placement.clearOfOthers(window, SIZE);
        WindowManager.addWindow((Window) window);
        window.setVisible(true);
        table.changeSelection(0, BatchTable.CONDITION, false, false);
        table.requestFocusInWindow();
        refresh();
    }

    static void open(Path results, List<BatchRow> rows) {
        open(
                results,
                rows,
                "",
                () -> Output.to(Folders.unused(results, "comparison")).wordedIn(Wording.LABELS));
    }

    /** {@code reference} and {@code output} are those of the comparison. */
    static void open(Path results, List<BatchRow> rows, String reference, Supplier<Output> output) {
        BatchTable movies = new BatchTable(results, rows);
        SwingUtilities.invokeLater(() -> new BatchWindow(results, movies, reference, output));
    }

    private void setUpTable() {
        table.setFont(SettingsSheet.font());
        table.getTableHeader().setFont(table.getFont());
        table.getTableHeader().setReorderingAllowed(false);
        table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 6);
        table.setShowGrid(true);
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.putClientProperty("terminateEditOnFocusLost", true);
        DefaultTableCellRenderer cell = new DefaultTableCellRenderer();
        cell.putClientProperty("html.disable", true);
        table.setDefaultRenderer(Object.class, cell);
        for (int column = 0; column < Math.min(WIDTHS_PX.size(), table.getColumnCount()); column++) {
            table.getColumnModel().getColumn(column).setPreferredWidth(WIDTHS_PX.get(column));
        }
        table.getSelectionModel().addListSelectionListener(event -> refresh());
        movies.addTableModelListener(event -> refresh());
        table.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int row = table.rowAtPoint(event.getPoint());
                if (row >= 0
                        && event.getClickCount() == 1
                        && table.columnAtPoint(event.getPoint()) == BatchTable.MOVIE
                        && !movies.row(row).failed()) {
                    BatchRow movie = movies.row(row);
                    PlainCommand.launch(control -> OpenResults.open(movie.folder(), movie.movie(), control));
                }
            }
        });
    }

    private void refresh() {
        if (table.getSelectedRow() >= 0) {
            BatchRow row = movies.row(table.getSelectedRow());
            details.setText(row.details().isEmpty() ? "No check failed." : row.details());
            details.setCaretPosition(0);
        }
        hint.setText(
                "Click a movie's name to open it. Type conditions to compare with the first, and days to pair the movies. "
                        + movies.assigned().size() + " of " + movies.getRowCount() + " have a condition.");
    }

    private void finishTyping() {
        if (table.isEditing()) {
            table.getCellEditor().stopCellEditing();
        }
    }

    private void compare(String reference, Supplier<Output> output) {
        finishTyping();
        List<Path> results = movies.assigned();
        PlainCommand.launch(control -> {
            if (results.size() < 2) {
                throw new InputException("Type a condition for at least two movies. Those without one are left out.");
            }
            CompareConditions.compare(results, movies.sheet(), reference, output.get(), control);
        });
    }
}
