package myosintracker.imagej.inspector;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import myosintracker.common.Wording;
import myosintracker.imagej.ImageEvents;
import myosintracker.imagej.Placement;
import myosintracker.imagej.ShownResult;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.Result;
import myosintracker.report.pictures.TrackPanels;
import myosintracker.results.Summary;
import myosintracker.statistics.Filament;
import org.jspecify.annotations.Nullable;

/** A window for going through the tracks of a result, and for excluding some. It lives on Swing's thread. */
public final class Inspector {
    /** Beside a movie of 400 px, it fits a screen of 1366 x 768. */
    private static final Dimension SIZE = new Dimension(960, 660);

    private static final Dimension SMALLEST_SIZE = new Dimension(840, 520);
    private static final int LIST_WIDTH_PX = 410;
    private static final int FIGURE_LINES = 13;
    private static final int GAP_PX = 8;
    private static final String EXCLUDE = "Exclude track";

    private final ImagePlus image;
    private final ShownResult shown;
    private final JFrame window;
    private final TrackList list;
    private final TrackViews views;
    private final JLabel description = new JLabel("There are no tracks.");
    private final JLabel hint = new JLabel();
    private final JTextArea figures = new JTextArea(FIGURE_LINES, 0);
    private final JButton exclude = new JButton(EXCLUDE);
    private final JButton save = new JButton("Save Results...");
    private final ImageListener follower;
    private @Nullable Filament chosen;
    private boolean isAnalysing;

    public Inspector(ImagePlus image, ShownResult shown) {
        this.image = image;
        this.shown = shown;
        window = new JFrame("Tracks of " + image.getTitle());
        list = new TrackList(shown.result().analysis().filaments(), this::choose);
        views = new TrackViews(
                shown.result(),
                frame -> ImagePlusMovies.showFrame(image, shown.frames().inMovie(frame)));
        follower = ImageEvents.follow(image, this::markFrame, this::close);
        exclude.addActionListener(event -> toggleChosen());
        save.addActionListener(event -> saveResults());
        window.setContentPane(content());
        window.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                close();
            }

            @Override
            public void windowActivated(WindowEvent event) {
                makeImageCurrent();
            }
        });
        window.setMinimumSize(SMALLEST_SIZE);
        window.setSize(SIZE);
        Placement.besideMovie(window, image);
        WindowManager.addWindow((Window) window);
        window.setVisible(true);
        refresh();
        if (list.getRowCount() > 0) {
            list.table().setRowSelectionInterval(0, 0);
        }
    }

    public boolean isOpen() {
        return window.isDisplayable();
    }

    public void select(int trackId) {
        list.select(trackId);
    }

    public void close() {
        if (isOpen()) {
            ImagePlus.removeImageListener(follower);
            views.close();
            TrackMarker.clear(image);
            WindowManager.removeWindow((Window) window);
            window.dispose();
        }
    }

    private JComponent content() {
        figures.setEditable(false);
        figures.setLineWrap(true);
        figures.setWrapStyleWord(true);
        figures.setFont(list.table().getFont());
        figures.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
        description.setFont(figures.getFont().deriveFont(Font.BOLD));
        hint.setFont(figures.getFont());
        JPanel left = stacked(new JScrollPane(list.table()), new JScrollPane(figures));
        left.setPreferredSize(new Dimension(LIST_WIDTH_PX, 0));
        JPanel right = new JPanel(new BorderLayout(0, GAP_PX));
        right.add(description, BorderLayout.NORTH);
        right.add(views.panel());
        JPanel middle = new JPanel(new BorderLayout(GAP_PX, 0));
        middle.add(left, BorderLayout.WEST);
        middle.add(right);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, GAP_PX, 0));
        buttons.add(exclude);
        buttons.add(save);
        exclude.setMnemonic('E');
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(hint);
        foot.add(buttons, BorderLayout.EAST);
        JPanel content = stacked(middle, foot);
        content.setBorder(BorderFactory.createEmptyBorder(GAP_PX, GAP_PX, GAP_PX, GAP_PX));
        return content;
    }

    private static JPanel stacked(JComponent main, JComponent below) {
        JPanel panel = new JPanel(new BorderLayout(0, GAP_PX));
        panel.add(main);
        panel.add(below, BorderLayout.SOUTH);
        return panel;
    }

    private void choose(int trackId) {
        boolean isOther = chosen == null || chosen.track().id() != trackId;
        Filament filament = shown.result().analysis().filament(trackId).orElseThrow();
        chosen = filament;
        if (isOther) {
            TrackMarker.mark(image, filament.track(), shown.frames());
        }
        description.setText(new TrackPanels(filament, shown.result().analysis()).description());
        views.show(shown.result(), filament);
        markFrame();
        refreshButtons();
    }

    private void markFrame() {
        views.mark(shown.currentFrame());
    }

    /** After the result has changed. */
    public void refresh() {
        Result result = shown.result();
        list.renew(result.analysis().filaments());
        figures.setText(Summary.brief(result, Wording.LABELS));
        figures.setCaretPosition(0);
        if (chosen != null) {
            choose(chosen.track().id());
        }
        refreshButtons();
    }

    private void refreshButtons() {
        boolean isExcluded = chosen != null && chosen.track().isExcludedByHand();
        boolean canChange = isExcluded || chosen != null && chosen.selection().included();
        exclude.setText(isExcluded ? "Take track back" : EXCLUDE);
        exclude.setEnabled(canChange && !isAnalysing && !shown.isInTrackMate());
        save.setEnabled(!isAnalysing);
        hint.setText(hint());
    }

    private String hint() {
        if (isAnalysing) {
            return "Analysing…";
        }
        if (shown.isInTrackMate()) {
            return "TrackMate holds these tracks. To exclude here, save them and use Open Results.";
        }
        return shown.hasUnsavedExclusions()
                ? "The change of exclusions is not saved yet."
                : "Click a row or a filament in the movie. A click in the kymograph goes to that frame.";
    }

    private void toggleChosen() {
        Filament filament = chosen;
        if (filament == null) {
            return;
        }
        isAnalysing = true;
        refreshButtons();
        CompletableFuture.runAsync(
                        () -> shown.exclude(
                                filament.track().id(), !filament.track().isExcludedByHand()),
                        task -> new Thread(task, "Myosin Tracker inspector").start())
                .whenCompleteAsync((nothing, failure) -> finishAnalysis(failure), SwingUtilities::invokeLater);
    }

    private void finishAnalysis(@Nullable Throwable failure) {
        isAnalysing = false;
        if (isOpen()) {
            refresh();
            // ImageJ has raised the tables that were renewed.
            window.toFront();
            list.table().requestFocus();
        }
        if (failure != null) {
            IJ.handleException(failure);
        }
    }

    private void saveResults() {
        makeImageCurrent();
        IJ.doCommand("Save Results...");
    }

    /** So that the menu's entries work on this window's movie. */
    private void makeImageCurrent() {
        if (image.getWindow() != null) {
            WindowManager.setCurrentWindow(image.getWindow());
        }
    }
}
