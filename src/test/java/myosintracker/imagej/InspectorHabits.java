package myosintracker.imagej;

import static myosintracker.imagej.Desk.all;
import static myosintracker.imagej.Desk.note;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Opens a saved result, goes through its tracks, and excludes one. */
final class InspectorHabits {
    private static final int ID = 0;
    private static final int FIRST_FRAME = 1;
    private static final int DWELL = 2;
    private static final int REASON = 5;

    private final ImagePlus image;
    private final JFrame window;
    private final JTable list;

    private InspectorHabits(ImagePlus image) throws Exception {
        this.image = image;
        IJ.run(image, "Inspect Tracks", "");
        window = Desk.awaitedFrame("Tracks of");
        list = all(window, JTable.class).get(0);
    }

    static void tryAll() throws Exception {
        Desk.closeImages();
        Desk.open("movies/b.tif");
        note("other movie", Desk.refusal("Open Results...", "input=[~/by default]"));
        Desk.closeImages();
        ImagePlus image = Desk.open("movies/a.tif");
        Desk.macro("run('Open Results...', 'input=[~/by default]');");
        noteDwell("opened dwell");
        note(
                "opened overlay",
                Arrays.stream(image.getOverlay().toArray())
                        .map(Roi::getPosition)
                        .distinct()
                        .count());
        InspectorHabits first = new InspectorHabits(image);
        note(
                "inspector fits",
                new Rectangle(1366, 768).contains(first.window.getBounds())
                        && !first.window
                                .getBounds()
                                .intersects(image.getWindow().getBounds()));
        first.browse();
        int id = first.excludeOne();
        Desk.macro("run('Save Results...', 'output=[~/fewer] no_report'); run('Open Results...', 'input=[~/fewer]');");
        noteDwell("reopened dwell");
        Files.copy(
                Desk.HOME.resolve("fewer/summary.json"),
                Files.createDirectory(Desk.HOME.resolve("one fewer")).resolve("summary.json"));
        Desk.settle();
        note(
                "ring after a new result",
                Arrays.stream(image.getOverlay().toArray()).anyMatch(OvalRoi.class::isInstance));
        InspectorHabits second = new InspectorHabits(image);
        second.choose(IntStream.range(0, second.list.getRowCount())
                .filter(row -> second.number(row, ID) == id)
                .findFirst()
                .orElseThrow());
        second.press("Take track back", "Exclude track");
        noteDwell("taken back dwell");
        int several = second.excludeTheShort();
        note("excluded together", several);
        image.close();
        answer("Cancel");
        Desk.await(() -> image.getWindow() != null && image.getWindow().isShowing());
        image.close();
        answer("Save");
        Desk.await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("Myosin Tracker")));
        Desk.settle();
        note("inspectors left", Desk.showing(JFrame.class).stream().count());
    }

    private static void answer(String label) throws Exception {
        JDialog question = Desk.awaited(JDialog.class);
        SwingUtilities.invokeAndWait(Desk.button(question, label)::doClick);
        Desk.settle();
    }

    private int excludeTheShort() throws Exception {
        SwingUtilities.invokeAndWait(() -> {
            all(window, JComboBox.class).get(0).setSelectedIndex(1);
            Desk.field(window, "to").setText("2");
            list.selectAll();
        });
        int shown = list.getRowCount();
        note("filtered", IntStream.range(0, shown).allMatch(row -> number(row, DWELL) < 2.01));
        press("Exclude " + shown + " tracks", "Take " + shown + " tracks back");
        return shown;
    }

    /** For a result that starts with the movie's frame 20. */
    static void chooseInAPart(ImagePlus image) throws Exception {
        InspectorHabits inspector = new InspectorHabits(image);
        image.setSlice(1);
        inspector.choose(1);
        note("offset of the inspector", image.getCurrentSlice() - 1 - (int) inspector.number(1, FIRST_FRAME));
    }

    private static void noteDwell(String key) {
        note(
                key,
                String.format(
                        Locale.ROOT,
                        "%.6f",
                        ResultsTable.getResultsTable("Myosin statistics").getValue("estimate", 0)));
    }

    private void browse() throws Exception {
        note(
                "sorted by dwell",
                IntStream.range(1, list.getRowCount()).allMatch(row -> number(row, DWELL) <= number(row - 1, DWELL)));
        SwingUtilities.invokeAndWait(() -> list.getRowSorter().toggleSortOrder(ID));
        note("sorted by id", IntStream.range(0, list.getRowCount()).allMatch(row -> number(row, ID) == row));
        int late = IntStream.range(0, list.getRowCount())
                .filter(row -> number(row, FIRST_FRAME) > 30)
                .findFirst()
                .orElseThrow();
        choose(late);
        int frame = image.getCurrentSlice() - 1;
        note("row leads to frame", frame == number(late, FIRST_FRAME));
        ResultsTable spots = ResultsTable.getResultsTable("Myosin spots");
        int[] inFrame = IntStream.range(0, spots.size())
                .filter(row -> spots.getValue("frame", row) == frame)
                .toArray();
        int own = IntStream.of(inFrame)
                .filter(row -> spots.getValue("track_id", row) == late)
                .findFirst()
                .orElseThrow();
        note(
                "row rings the filament",
                Arrays.stream(image.getOverlay().toArray())
                        .filter(roi -> roi instanceof OvalRoi && roi.getPosition() == frame + 1)
                        .anyMatch(roi -> Math.hypot(
                                        roi.getFloatBounds().getCenterX() - spots.getValue("x_px", own),
                                        roi.getFloatBounds().getCenterY() - spots.getValue("y_px", own))
                                < 1));
        int other = inFrame[0];
        ImageCanvas canvas = image.getCanvas();
        click(
                canvas,
                canvas.screenXD(spots.getValue("x_px", other) + 0.5),
                canvas.screenYD(spots.getValue("y_px", other) + 0.5));
        note(
                "click selects the row",
                other != own
                        && number(list.getSelectedRow(), ID) == spots.getValue("track_id", other)
                        && image.getCurrentSlice() == frame + 1);
        choose(late);
        Component kymograph = Desk.parts(window)
                .filter(part -> "kymograph".equals(part.getName()))
                .findFirst()
                .orElseThrow();
        Desk.await(() -> {
            click(kymograph, 0, 50);
            return image.getCurrentSlice() != frame + 1;
        });
        note("kymograph leads to frame", image.getCurrentSlice() - 1 == frame - 5);
    }

    private int excludeOne() throws Exception {
        int row = IntStream.range(0, list.getRowCount())
                .filter(at -> "".equals(list.getValueAt(at, REASON)))
                .findFirst()
                .orElseThrow();
        choose(row);
        press("Exclude track", "Take track back");
        noteDwell("excluded dwell");
        note("excluded row", list.getValueAt(list.getSelectedRow(), REASON));
        note("excluded figures", all(window, JTextArea.class).get(0).getText());
        note("excluded id", (int) number(row, ID));
        return (int) number(row, ID);
    }

    private double number(int row, int column) {
        return (Double) list.getValueAt(row, column);
    }

    private void choose(int row) throws Exception {
        SwingUtilities.invokeAndWait(() -> list.setRowSelectionInterval(row, row));
        Desk.settle();
    }

    private void press(String label, String labelAfterwards) throws Exception {
        JButton button = all(window, JButton.class).stream()
                .filter(own -> label.equals(own.getText()))
                .findFirst()
                .orElseThrow();
        SwingUtilities.invokeAndWait(button::doClick);
        Desk.await(() -> button.getText().equals(labelAfterwards));
        Desk.settle();
    }

    private static void click(Component target, int x, int y) {
        try {
            SwingUtilities.invokeAndWait(() -> {
                for (MouseListener listener : target.getMouseListeners()) {
                    listener.mousePressed(
                            new MouseEvent(target, MouseEvent.MOUSE_PRESSED, 0, 0, x, y, 1, false, MouseEvent.BUTTON1));
                    listener.mouseReleased(new MouseEvent(
                            target, MouseEvent.MOUSE_RELEASED, 0, 0, x, y, 1, false, MouseEvent.BUTTON1));
                }
            });
        } catch (InterruptedException | java.lang.reflect.InvocationTargetException e) {
            throw new IllegalStateException(e);
        }
    }
}
