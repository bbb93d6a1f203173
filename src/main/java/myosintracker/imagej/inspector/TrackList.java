package myosintracker.imagej.inspector;

import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.RowSorter;
import javax.swing.SortOrder;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import myosintracker.imagej.dialogs.SettingsSheet;
import myosintracker.results.Column;
import myosintracker.results.TrackTables;
import myosintracker.statistics.Filament;
import myosintracker.track.Exclusion;
import org.jspecify.annotations.Nullable;

/** The inspector's list of tracks, with some columns of tracks.csv. A click on a heading sorts by it. */
final class TrackList extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    /** A column of tracks.csv under a short heading. */
    private record Shown(Column<Filament> column, String heading, String unit, String format, int widthPx) {
        static Shown of(String name, String heading, String unit, String format, int widthPx) {
            Column<Filament> column = TrackTables.TRACK_COLUMNS.stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            return new Shown(column, heading, unit, format, widthPx);
        }
    }

    private static final List<Shown> NUMBERS = List.of(
            Shown.of("track_id", "Track", "id", "%.0f", 46),
            Shown.of("first_frame", "First", "frame", "%.0f", 46),
            Shown.of("dwell_s", "Dwell", "s", "%.2f", 58),
            Shown.of("processive_fraction", "Processive", "fraction", "%.2f", 80),
            Shown.of("processive_speed_um_s", "Speed", "µm/s", "%.3f", 50));
    private static final int DWELL = 2;
    private static final int REASON_WIDTH_PX = 124;

    private final JTable table;
    private transient List<Filament> filaments;

    /** {@code onChoice} gets the id of the track that is chosen. The longest tracks come first. */
    TrackList(List<Filament> filaments, IntConsumer onChoice) {
        this.filaments = filaments;
        table = new JTable(this);
        table.setFont(SettingsSheet.font());
        table.getTableHeader().setFont(table.getFont());
        table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 3);
        table.setAutoCreateRowSorter(true);
        table.getRowSorter().setSortKeys(List.of(new RowSorter.SortKey(DWELL, SortOrder.DESCENDING)));
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.getTableHeader().setReorderingAllowed(false);
        for (int column = 0; column < NUMBERS.size(); column++) {
            table.getColumnModel().getColumn(column).setCellRenderer(new NumberCell(NUMBERS.get(column).format));
            table.getColumnModel().getColumn(column).setPreferredWidth(NUMBERS.get(column).widthPx);
        }
        table.getColumnModel().getColumn(NUMBERS.size()).setPreferredWidth(REASON_WIDTH_PX);
        table.getSelectionModel().addListSelectionListener(event -> {
            if (table.getSelectedRow() >= 0) {
                onChoice.accept(idIn(table.getSelectedRow()));
            }
        });
    }

    JTable table() {
        return table;
    }

    /** The same tracks in the same order, analysed anew. The rows stay where they are. */
    void renew(List<Filament> renewed) {
        filaments = renewed;
        table.repaint();
    }

    void select(int trackId) {
        IntStream.range(0, table.getRowCount())
                .filter(row -> idIn(row) == trackId)
                .findFirst()
                .ifPresent(row -> {
                    table.setRowSelectionInterval(row, row);
                    table.scrollRectToVisible(table.getCellRect(row, 0, true));
                });
    }

    @Override
    public int getRowCount() {
        return filaments.size();
    }

    @Override
    public int getColumnCount() {
        return NUMBERS.size() + 1;
    }

    @Override
    public String getColumnName(int column) {
        return "<html><center>"
                + (column < NUMBERS.size()
                        ? NUMBERS.get(column).heading + "<br>" + NUMBERS.get(column).unit
                        : "Why<br>excluded");
    }

    @Override
    public Class<?> getColumnClass(int column) {
        return column < NUMBERS.size() ? Double.class : String.class;
    }

    @Override
    public @Nullable Object getValueAt(int row, int column) {
        Filament filament = filaments.get(row);
        if (column == NUMBERS.size()) {
            Exclusion reason = filament.selection().exclusion();
            return reason == Exclusion.BY_HAND ? "by hand" : reason.key().replace('_', ' ');
        }
        double value = NUMBERS.get(column).column.number().applyAsDouble(filament);
        return Double.isNaN(value) ? null : value;
    }

    private int idIn(int shownRow) {
        return filaments.get(table.convertRowIndexToModel(shownRow)).track().id();
    }

    /** With a decimal point in every locale. */
    private static final class NumberCell extends DefaultTableCellRenderer {
        private static final long serialVersionUID = 1L;

        private final String format;

        NumberCell(String format) {
            this.format = format;
            setHorizontalAlignment(JLabel.RIGHT);
        }

        @Override
        protected void setValue(@Nullable Object value) {
            setText(value == null ? "" : String.format(Locale.ROOT, format + " ", value));
        }
    }
}
