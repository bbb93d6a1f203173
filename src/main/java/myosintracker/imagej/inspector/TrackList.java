package myosintracker.imagej.inspector;

import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.RowFilter;
import javax.swing.RowSorter;
import javax.swing.SortOrder;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableRowSorter;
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
    static final int DWELL = 2;
    private static final int REASON_WIDTH_PX = 124;

    private final JTable table;
    private final transient TableRowSorter<TrackList> sorter;
    private transient List<Filament> filaments;

    /** {@code onChoice} gets the id of the track that is chosen. The longest tracks come first. */
    TrackList(List<Filament> filaments, IntConsumer onChoice) {
        this.filaments = filaments;
        table = new JTable(this);
        table.setFont(SettingsSheet.font());
        table.getTableHeader().setFont(table.getFont());
        table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 3);
        sorter = new TableRowSorter<>(this);
        table.setRowSorter(sorter);
        table.getRowSorter().setSortKeys(List.of(new RowSorter.SortKey(DWELL, SortOrder.DESCENDING)));

        table.getTableHeader().setReorderingAllowed(false);
        for (int column = 0; column < NUMBERS.size(); column++) {
            table.getColumnModel().getColumn(column).setCellRenderer(new NumberCell(NUMBERS.get(column).format));
            table.getColumnModel().getColumn(column).setPreferredWidth(NUMBERS.get(column).widthPx);
        }
        table.getColumnModel().getColumn(NUMBERS.size()).setPreferredWidth(REASON_WIDTH_PX);
        table.getSelectionModel().addListSelectionListener(event -> {
            int lead = table.getSelectionModel().getLeadSelectionIndex();
            int row = table.isRowSelected(lead) ? lead : table.getSelectedRow();
            if (row >= 0 && row < table.getRowCount()) {
                onChoice.accept(idIn(row));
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

    List<Filament> selected() {
        return IntStream.of(table.getSelectedRows())
                .filter(row -> row < table.getRowCount())
                .mapToObj(row -> filaments.get(table.convertRowIndexToModel(row)))
                .toList();
    }

    /** The headings of the numbers, with their units. */
    static List<String> quantities() {
        return NUMBERS.stream()
                .map(shown -> shown.heading + " (" + shown.unit + ")")
                .toList();
    }

    /** NaN where it is undefined. */
    static double quantity(int column, Filament filament) {
        return NUMBERS.get(column).column.number().applyAsDouble(filament);
    }

    void showOnly(Predicate<Filament> wanted) {
        sorter.setRowFilter(new RowFilter<TrackList, Integer>() {
            @Override
            public boolean include(Entry<? extends TrackList, ? extends Integer> entry) {
                return wanted.test(filaments.get(entry.getIdentifier()));
            }
        });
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
        double value = quantity(column, filament);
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
