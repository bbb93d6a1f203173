package myosintracker.imagej;

import static myosintracker.imagej.Desk.HOME;
import static myosintracker.imagej.Desk.note;
import static myosintracker.imagej.DialogHabits.CANCEL;
import static myosintracker.imagej.DialogHabits.OK;
import static myosintracker.imagej.DialogHabits.finish;

import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.plugin.frame.Recorder;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.SwingUtilities;

/** A day's work by hand: a calibration, a batch with a damaged movie, and a comparison. */
public final class DayUser {
    private DayUser() {}

    public static void main(String[] args) {
        Desk.work(DayUser::tryAll);
    }

    private static void tryAll() throws Exception {
        Path day = Files.createDirectory(HOME.resolve("day"));
        Files.copy(HOME.resolve("movies/a.tif"), day.resolve("a.tif"));
        Files.copy(HOME.resolve("movies/b.tif"), day.resolve("b.tif"));
        Files.writeString(day.resolve("c.tif"), "no movie");
        batchAndCompare(day);
        calibrateAndCancel();
    }

    private static void batchAndCompare(Path day) throws Exception {
        GenericDialog dialog = Desk.openDialog("Batch over Folder...");
        DialogHabits.folderField(dialog).setText(day.toString());
        Desk.await(() -> dialog.getButtons()[OK].isEnabled());
        SwingUtilities.invokeAndWait(Desk.button(dialog, "Leave out the report")::doClick);
        finish(dialog, OK);
        JFrame window = Desk.awaitedFrame("Movies in");
        JTable table = Desk.all(window, JTable.class).get(0);
        note("batch dwell", table.getValueAt(0, 3));
        note("batch failure", table.getValueAt(2, table.getColumnCount() - 1));
        SwingUtilities.invokeAndWait(() -> {
            table.setValueAt("control, \"old\"", 0, 1);
            table.setValueAt("ATP", 1, 1);
            Desk.button(window, "Compare").doClick();
        });
        Desk.await(() -> Files.exists(day.resolve("myosin-results/comparison/comparison.csv")));
        SwingUtilities.invokeAndWait(() -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));

        GenericDialog reopen = Desk.openDialog("Open Results...");
        DialogHabits.folderField(reopen).setText(day.resolve("myosin-results").toString());
        finish(reopen, OK);
        JTable again = Desk.all(Desk.awaitedFrame("Movies in"), JTable.class).get(0);
        note("typed condition", again.getValueAt(0, 1));
        Rectangle name = again.getCellRect(1, 0, true);
        SwingUtilities.invokeAndWait(() -> again.dispatchEvent(
                new MouseEvent(again, MouseEvent.MOUSE_CLICKED, 0, 0, name.x + 2, name.y + 2, 1, false)));
        Desk.awaitedFrame("Results of b.tif");
        note("opened from the table", WindowManager.getCurrentImage().getTitle());
    }

    private static void calibrateAndCancel() throws Exception {
        Desk.macro("run('Calibrate Thresholds...', 'output=[~/calibrated again] no_report');");
        Recorder recorder = new Recorder();
        GenericDialog dialog = Desk.openDialog("Validate Tracking...");
        Desk.settle();
        note("after calibrating", Desk.words(dialog));
        SwingUtilities.invokeAndWait(() -> {
            JComboBox<?> method = Desk.choice(dialog, "Method");
            method.showPopup();
            KeyEvent enter = new KeyEvent(method, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ENTER, '\n');
            Arrays.stream(method.getKeyListeners()).forEach(listener -> listener.keyPressed(enter));
            method.hidePopup();
        });
        note("open after enter", dialog.isShowing());
        finish(dialog, CANCEL);
        note("recorded after cancelling", recorder.getText());
        recorder.close();
        Desk.closeImages();
    }
}
