package myosintracker.imagej.inspector;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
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
import myosintracker.imagej.MenuCommand;
import myosintracker.imagej.Placement;
import myosintracker.imagej.ShownResult;
import myosintracker.imagej.dialogs.Parts;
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
    private static final int FIGURE_LINES = 10;
    private static final int GAP_PX = Parts.GAP_PX;

    private final ImagePlus image;
    private final ShownResult shown;
    private final JFrame window;
    private final TrackList list;
    private final TrackViews views;
    private final JLabel description = new JLabel("There are no tracks.");
    private final JLabel hint = new JLabel();
    private final JTextArea figures = Parts.text(FIGURE_LINES);
    private final JButton exclude = new JButton();
    private final JButton save = new JButton("Save Results...");
    private final ImageListener follower;
    private @Nullable Filament chosen;
    private boolean isAnalysing;

    public Inspector(ImagePlus image, ShownResult shown) {
        this.image = image;
        this.shown = shown;
        window = new JFrame("Tracks of " + image.getTitle());
        list = new TrackList(shown.result().analysis().filaments(), this::choose);
        list.table().getSelectionModel().addListSelectionListener(event -> refreshButtons());
        views = new TrackViews(
                shown.result(),
                frame -> ImagePlusMovies.showFrame(image, shown.frames().inMovie(frame)));
        follower = ImageEvents.follow(image, this::markFrame, this::close);
        exclude.addActionListener(event -> toggleChosen());
        save.addActionListener(event -> MenuCommand.runOn(image, "Save Results..."));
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
        if (list.table().getRowCount() > 0) {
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

        description.setFont(figures.getFont().deriveFont(Font.BOLD));
        hint.setFont(figures.getFont());
        JPanel left = Parts.stacked(new JScrollPane(list.table()), new JScrollPane(figures));
        left.add(new TrackFilter(list).panel(), BorderLayout.NORTH);
        left.setPreferredSize(new Dimension(LIST_WIDTH_PX, 0));
        JPanel right = new JPanel(new BorderLayout(0, GAP_PX));
        right.add(description, BorderLayout.NORTH);
        right.add(views.panel());
        JPanel middle = new JPanel(new BorderLayout(GAP_PX, 0));
        middle.add(left, BorderLayout.WEST);
        middle.add(right);
        exclude.setMnemonic('E');
        return Parts.withFoot(middle, hint, exclude, save);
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
        boolean takesBack = takesBack();
        int count = toChange(takesBack).size();
        String tracks = count > 1 ? count + " tracks" : "track";
        exclude.setText(takesBack ? "Take " + tracks + " back" : "Exclude " + tracks);
        exclude.setEnabled(count > 0 && !isAnalysing && !shown.isInTrackMate());
        save.setEnabled(!isAnalysing);
        hint.setText(hint());
    }

    /** A choice of both kinds is excluded. */
    private boolean takesBack() {
        return toChange(false).isEmpty() && !toChange(true).isEmpty();
    }

    private Set<Integer> toChange(boolean takesBack) {
        return list.selected().stream()
                .filter(filament -> takesBack
                        ? filament.track().isExcludedByHand()
                        : filament.selection().included())
                .map(filament -> filament.track().id())
                .collect(Collectors.toSet());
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
                : "Click a row, a filament or the kymograph. Shift, Ctrl or Ctrl+A choose several rows.";
    }

    private void toggleChosen() {
        boolean takesBack = takesBack();
        Set<Integer> ids = toChange(takesBack);
        isAnalysing = true;
        refreshButtons();
        CompletableFuture.runAsync(
                        () -> shown.exclude(ids, !takesBack),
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

    /** So that the menu's entries work on this window's movie. */
    private void makeImageCurrent() {
        if (image.getWindow() != null) {
            WindowManager.setCurrentWindow(image.getWindow());
        }
    }
}
