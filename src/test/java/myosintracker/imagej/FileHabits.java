package myosintracker.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import java.awt.TextField;
import javax.swing.SwingUtilities;

/** Opens a lab's file through the menu, for {@link MenuUser}. */
final class FileHabits {

    private FileHabits() {}

    static void openAndTrack() throws Exception {
        Desk.closeImages();
        String file = Desk.HOME.resolve("linked.h5").toString();
        Desk.note("open refusal", Desk.refusal("Open Movie...", "input=[" + file + "]"));
        GenericDialog dialog = Desk.openDialog("Open Movie...");
        SwingUtilities.invokeAndWait(() -> {
            ((TextField) dialog.getStringFields().get(0)).setText(file);
            Desk.field(dialog, "Dataset").setText("movie");
        });
        Desk.await(() -> dialog.getButtons()[0].isEnabled());
        SwingUtilities.invokeAndWait(() -> Desk.press(dialog, 0));
        Desk.await(() -> WindowManager.getImage("linked.h5") != null);
        Desk.awaitCommands();
        ImagePlus image = WindowManager.getImage("linked.h5");
        Desk.note(
                "opened",
                image.getTitle() + " " + image.getWidth() + " " + image.getHeight() + " " + image.getNFrames() + " "
                        + image.getStack().isVirtual());
        Desk.macro(
                "selectImage('linked.h5'); run('Track Filaments...', 'pixel_size=0.03 frame_interval=0.2 output=[~/opened] no_report');");
        Desk.closeImages();
    }
}
