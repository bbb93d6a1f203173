package myosintracker.imagej;

import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import myosintracker.checks.Warning;
import myosintracker.common.Numbers;
import myosintracker.common.Wording;
import myosintracker.imagej.dialogs.Parts;
import myosintracker.imagej.dialogs.SettingsSheet;
import myosintracker.io.planes.FileNames;
import myosintracker.pipeline.Result;
import myosintracker.results.BleachingSummary;
import myosintracker.results.KeyFigures;
import myosintracker.results.Summary;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import org.scijava.ui.CloseConfirmable;

/** What a run ends in: the key figures of one movie with their doubts, and the next steps. It lives on Swing's thread. */
final class ResultWindow extends JFrame implements CloseConfirmable {
    private static final long serialVersionUID = 1L;
    private static final Dimension SIZE = new Dimension(860, 452);

    private final transient ImagePlus image;
    private final transient ShownResult shown;
    private final JPanel figures = new JPanel(new GridBagLayout());
    private final JTextArea notes = Parts.text(0);
    private final JLabel state = Parts.label("", SettingsSheet.font());

    ResultWindow(ImagePlus image, ShownResult shown) {
        super("Results of " + image.getTitle());
        this.image = image;
        this.shown = shown;
        JPanel main = new JPanel(new BorderLayout(0, Parts.GAP_PX));
        main.add(figures, BorderLayout.NORTH);
        main.add(new JScrollPane(notes));
        setContentPane(Parts.withFoot(
                main,
                state,
                button("Inspect", "Inspect Tracks"),
                button("Report", "Show Report"),
                button("Tables", "Show Tables"),
                button("Save...", "Save Results...")));
        setSize((int) (SIZE.width * Prefs.getGuiScale()), (int) (SIZE.height * Prefs.getGuiScale()));
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                close();
            }
        });
    }

    /** Fiji asks this before it quits. */
    @Override
    public boolean confirmClose() {
        return !shown.hasUnsavedExclusions() || shown.mayClose();
    }

    void reveal() {
        if (!isVisible()) {
            Placement.besideMovie(this, image);
            WindowManager.addWindow((Window) this);
            setVisible(true);
        }
        toFront();
    }

    void close() {
        WindowManager.removeWindow((Window) this);
        dispose();
    }

    void show(Result result) {
        Font plain = SettingsSheet.font();
        figures.removeAll();
        GridBagConstraints heading = place(0, 0);
        heading.gridwidth = GridBagConstraints.REMAINDER;
        figures.add(Parts.label(image.getTitle(), plain.deriveFont(Font.BOLD, plain.getSize2D() * 1.4f)), heading);
        heading.gridy = 1;
        heading.insets.bottom = Parts.GAP_PX;
        figures.add(Parts.label(Summary.movieLine(result), plain), heading);
        addRow(2, plain, "", "Estimate ± error", "95% interval", "Doubts");
        KeyFigures.ALL.forEach(figure -> addFigure(figure, result, plain));
        notes.setText(notes(result));
        notes.setCaretPosition(0);
        Path folder = shown.folder();
        state.setText(
                shown.isInTrackMate()
                        ? "The tracks as they stood in TrackMate."
                        : shown.hasUnsavedExclusions()
                                ? "The exclusions are not saved."
                                : folder == null ? "Not saved." : "Saved in " + FileNames.fileName(folder));
        state.setToolTipText(folder == null ? null : "Saved in " + folder);
        validate();
        repaint();
    }

    private void addFigure(Headline figure, Result result, Font plain) {
        Estimate estimate = result.estimate(figure);
        int row = 3 + KeyFigures.ALL.indexOf(figure);
        if (estimate.isDefined()) {
            addRow(
                    row,
                    plain.deriveFont(Font.BOLD),
                    figure.label() + Summary.scope(figure, result.settings()).replace(" state", ""),
                    estimate + " " + figure.unit(),
                    Numbers.rounded(estimate.low(), 3) + " to " + Numbers.rounded(estimate.high(), 3),
                    result.doubts(figure).isEmpty() ? "none" : String.join(", ", Warning.keys(result.doubts(figure))));
        } else {
            addRow(row, plain, figure.label(), "undefined", "", estimate.reason());
        }
    }

    private void addRow(int row, Font ofValue, String... cells) {
        for (int column = 0; column < cells.length; column++) {
            JLabel cell = Parts.label(cells[column], column == 1 ? ofValue : SettingsSheet.font());
            GridBagConstraints place = place(column, row);
            if (column == cells.length - 1) {
                // Many doubts must not squeeze the figures.
                cell.setPreferredSize(new Dimension(0, cell.getPreferredSize().height));
                cell.setMinimumSize(cell.getPreferredSize());
                cell.setToolTipText(cells[column]);
                place.weightx = 1;
            }
            figures.add(cell, place);
        }
    }

    private static String notes(Result result) {
        List<String> paragraphs = new ArrayList<>();
        KeyFigures.ALL.forEach(figure -> BleachingSummary.uncorrected(figure, result.statistics())
                .ifPresent(plain ->
                        paragraphs.add(figure.label() + " is corrected for bleaching. Without that: " + plain)));
        result.warningValues().forEach(warning -> paragraphs.add(warning.labelled(Wording.LABELS)));
        if (result.warningValues().isEmpty()) {
            paragraphs.add("No check failed.");
        }
        paragraphs.add(String.join("\n", Summary.details(result, Wording.LABELS)));
        return String.join("\n\n", paragraphs);
    }

    private static GridBagConstraints place(int column, int row) {
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = column;
        place.gridy = row;
        place.fill = GridBagConstraints.HORIZONTAL;
        place.insets = new Insets(2, 2, 2, 2 * Parts.GAP_PX);
        return place;
    }

    private JButton button(String label, String command) {
        return Parts.button(label, () -> MenuCommand.runOn(image, command));
    }
}
