package myosintracker.imagej.inspector;

import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import myosintracker.imagej.dialogs.Parts;
import myosintracker.imagej.dialogs.SettingsSheet;
import myosintracker.statistics.Filament;

/** Narrows the inspector's list to a kind of track, and to a range of one of its numbers. */
final class TrackFilter {
    private record Kind(String label, Predicate<Filament> test) {
        @Override
        public String toString() {
            return label;
        }
    }

    /** Three frames of 0.2 s are a little more than 0.6 s. */
    private static final double ROUNDING = 1e-9;

    private final TrackList list;
    private final JComboBox<Kind> kind = new JComboBox<>(new Kind[] {
        new Kind("All tracks", filament -> true),
        new Kind("Included", filament -> filament.selection().included()),
        new Kind("Excluded", filament -> !filament.selection().included()),
        new Kind("Excluded by hand", filament -> filament.track().isExcludedByHand())
    });
    private final JComboBox<String> quantity =
            new JComboBox<>(TrackList.quantities().toArray(String[]::new));
    private final JTextField least = new JTextField(5);
    private final JTextField most = new JTextField(5);
    private final JLabel count = Parts.label("", SettingsSheet.font());

    TrackFilter(TrackList list) {
        this.list = list;
        quantity.setSelectedIndex(TrackList.DWELL);
        kind.addActionListener(event -> apply());
        quantity.addActionListener(event -> apply());
        Parts.onTyping(least, this::apply);
        Parts.onTyping(most, this::apply);
        apply();
    }

    JPanel panel() {
        JPanel panel = new JPanel(new GridLayout(2, 1, 0, 4));
        panel.add(row(kind, count));
        panel.add(row(quantity, new JLabel("from"), least, new JLabel("to"), most));
        return panel;
    }

    private static JPanel row(JComponent... parts) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 0));
        for (JComponent part : parts) {
            part.setFont(SettingsSheet.font());
            row.add(part);
        }
        return row;
    }

    private void apply() {
        if (!Stream.of(least, most)
                .allMatch(field -> field.getText().strip().matches("|[0-9]*[.,]?[0-9]+|[0-9]+[.,]"))) {
            count.setText("A limit must be a number.");
            return;
        }
        int column = quantity.getSelectedIndex();
        list.showOnly(kind.getItemAt(kind.getSelectedIndex())
                .test
                .and(filament -> least.getText().isBlank()
                        || TrackList.quantity(column, filament) >= limit(least) * (1 - ROUNDING))
                .and(filament -> most.getText().isBlank()
                        || TrackList.quantity(column, filament) <= limit(most) * (1 + ROUNDING)));
        count.setText(list.table().getRowCount() + " of " + list.getRowCount() + " shown");
    }

    private static double limit(JTextField field) {
        return Double.parseDouble(field.getText().replace(',', '.'));
    }
}
