package myosintracker.imagej.inspector;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Result;
import myosintracker.report.pictures.Kymograph;
import myosintracker.report.pictures.TrackPanels;
import myosintracker.statistics.Filament;
import myosintracker.track.Track;
import org.jspecify.annotations.Nullable;

/** The inspector's kymograph and plots of one track. Only the reading of frames is off Swing's thread. */
final class TrackViews {
    private static final int NOTE_MARGIN_PX = 24;

    private final JPanel panel = new JPanel(new GridLayout(2, 1, 0, 6));
    private final JComponent kymographView = new Sheet(this::drawKymograph);
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private Result result;
    private volatile @Nullable Filament filament;
    private @Nullable Kymograph kymograph;
    private String note = "";
    private int markedFrame;

    /** {@code goToFrame} gets the frame that is clicked in the kymograph. */
    TrackViews(Result result, IntConsumer goToFrame) {
        this.result = result;
        kymographView.setName("kymograph");
        MouseAdapter scrubbing = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                if (kymograph != null) {
                    goToFrame.accept(kymograph.frameAt(event.getX(), kymographView.getWidth()));
                }
            }
        };
        kymographView.addMouseListener(scrubbing);
        kymographView.addMouseMotionListener(scrubbing);
        JTabbedPane plots = new JTabbedPane();
        plots.addTab("Path and step correlation", new Sheet((g, sheet) -> drawPlots(g, sheet, 0)));
        plots.addTab("Distance and angles", new Sheet((g, sheet) -> drawPlots(g, sheet, 2)));
        panel.add(kymographView);
        panel.add(plots);
    }

    JComponent panel() {
        return panel;
    }

    void show(Result newResult, Filament chosen) {
        Filament before = filament;
        result = newResult;
        filament = chosen;
        if (before == null || before.track().id() != chosen.track().id()) {
            kymograph = null;
            Footage footage = result.footage();
            note = footage == null ? "A kymograph needs the movie." : "Reading the movie…";
            if (footage != null) {
                reader.execute(() -> read(footage, chosen.track()));
            }
        }
        panel.repaint();
    }

    void mark(int frame) {
        if (frame != markedFrame) {
            markedFrame = frame;
            kymographView.repaint();
        }
    }

    void close() {
        filament = null;
        reader.shutdown();
    }

    private boolean isChosen(Track track) {
        Filament chosen = filament;
        return chosen != null && chosen.track().id() == track.id();
    }

    private void read(Footage footage, Track track) {
        RunControl control = new RunControl(1, (stage, done, total) -> {
            if (!isChosen(track)) {
                throw new CancellationException();
            }
        });
        try {
            deliver(track, new Kymograph(footage.movie(), track, control), "");
        } catch (InputException e) {
            deliver(track, null, e.message().in(Wording.LABELS));
        } catch (CancellationException e) {
            // Another track has been chosen.
        }
    }

    private void deliver(Track track, @Nullable Kymograph made, String problem) {
        SwingUtilities.invokeLater(() -> {
            if (isChosen(track)) {
                kymograph = made;
                note = problem;
                kymographView.repaint();
            }
        });
    }

    private void drawKymograph(Graphics2D g, JComponent sheet) {
        Filament chosen = filament;
        if (kymograph != null && chosen != null) {
            kymograph.draw(g, chosen, sheet.getWidth(), sheet.getHeight(), markedFrame);
            return;
        }
        g.setColor(Color.DARK_GRAY);
        int baseline = sheet.getHeight() / 2;
        for (String line : note.split("(?<=[.:]) ")) {
            g.drawString(line, NOTE_MARGIN_PX, baseline);
            baseline += g.getFontMetrics().getHeight();
        }
    }

    private void drawPlots(Graphics2D g, JComponent sheet, int first) {
        Filament chosen = filament;
        if (chosen != null) {
            TrackPanels.drawPair(g, chosen, result.analysis(), first, sheet.getWidth(), sheet.getHeight());
        }
    }

    /** White in every theme, as the plots are in the report. */
    private static final class Sheet extends JPanel {
        private static final long serialVersionUID = 1L;

        private final transient BiConsumer<Graphics2D, JComponent> painter;

        Sheet(BiConsumer<Graphics2D, JComponent> painter) {
            this.painter = painter;
            setBackground(Color.WHITE);
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            Graphics2D g = (Graphics2D) graphics.create();
            painter.accept(g, this);
            g.dispose();
        }
    }
}
