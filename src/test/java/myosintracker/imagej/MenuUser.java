package myosintracker.imagej;

import static myosintracker.imagej.Desk.HOME;
import static myosintracker.imagej.Desk.SEEN;
import static myosintracker.imagej.Desk.await;
import static myosintracker.imagej.Desk.field;
import static myosintracker.imagej.Desk.openDialog;
import static myosintracker.imagej.Desk.press;

import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.VirtualStack;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.Roi;
import ij.plugin.frame.Recorder;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Menu;
import java.awt.TextField;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** Works ImageJ as a user would, for {@link MenuIT}, and notes what it sees. It knows none of the plugin's classes. */
public final class MenuUser {
    private MenuUser() {}

    public static void main(String[] args) {
        Desk.work(() -> {
            Menu menu = Menus.getImageJMenu("Plugins>Myosin Tracker");
            SEEN.setProperty(
                    "menu",
                    IntStream.range(0, menu.getItemCount())
                            .mapToObj(item -> menu.getItem(item).getLabel())
                            .collect(Collectors.joining("|")));
            recordAndReplay();
            useOtherEntries(args[0]);
            cancel();
            leaveUncalibrated();
            Desk.awaitCommands();
            OverlayHabits.tryAll();
            DialogHabits.tryAll();
            InspectorHabits.tryAll();
            DialogHabits.trackAPart();
            FileHabits.openAndTrack();

            Desk.note("batch mode", Desk.macro(Files.readString(HOME.resolve("tables.ijm"))));
            DialogHabits.failAfterARun();
        });
    }

    private static void recordAndReplay() throws Exception {
        ImagePlus image = IJ.openImage(HOME.resolve("movies/a.tif").toString());
        image.show();
        Recorder recorder = new Recorder();
        GenericDialog dialog = openDialog("Track Filaments...");
        await(() -> image.getOverlay() != null);
        Desk.note(
                "first offer",
                Desk.choice(dialog, "Method").getSelectedItem() + " "
                        + DialogHabits.folderField(dialog).getText());
        Desk.note(
                "first fields",
                Desk.parts(dialog)
                        .filter(part -> part.isShowing()
                                && (part instanceof JTextField
                                        || part instanceof JComboBox
                                        || part instanceof TextField
                                        || part instanceof JCheckBox))
                        .count());
        SEEN.setProperty("previewed", String.valueOf(image.getOverlay().size()));
        SwingUtilities.invokeAndWait(() -> {
            Desk.choice(dialog, "Method").setSelectedItem("paper");
            field(dialog, "Threshold").setText("1.8");
            ((TextField) dialog.getStringFields().get(0))
                    .setText(HOME.resolve("by hand").toString());
            press(dialog, 0);
        });
        await(() -> recorder.getText().contains("Track Filaments"));
        SEEN.setProperty("macro", recorder.getText());
        Desk.note(
                "overlay",
                Arrays.stream(image.getOverlay().toArray())
                        .map(Roi::getPosition)
                        .distinct()
                        .count());
        Desk.awaitCommands();
        DialogHabits.lookAtTheWindows();
        recorder.close();
        IJ.runMacro(SEEN.getProperty("macro").replace("by hand", "replayed here"));
    }

    private static void useOtherEntries(String shippedMacro) {
        IJ.runMacroFile(shippedMacro, HOME.resolve("shipped macro").toString());
        IJ.openVirtual(HOME.resolve("movies/a.tif").toString()).show();
        IJ.runMacro("""
                run("Track Filaments...", "output=[~/by default] no_report");
                run("Save Results...", "output=[~/saved] no_report rois");
                run("Calibrate Thresholds...", "output=[~/calibration] no_report");
                run("Validate Tracking...", "threshold=1.8 last_frame=14 output=[~/validated] no_report");
                run("Batch over Folder...", "input=[~/movies] output=[~/batch] no_report");
                run("Analyse Spots...", "input=[~/batch/a/spots.csv] output=[~/analysed] no_report");
                run("Compare Conditions...", "input=[~/batch] output=[~/compared] no_report");
                run("Plot Clicked Track", "track=3");
                """.replace("~", HOME.toString()));
        SEEN.setProperty(
                "windows",
                String.join("|", WindowManager.getNonImageTitles()) + String.join("|", WindowManager.getImageTitles()));
        IJ.redirectErrorMessages();
        try {
            IJ.run("Open in TrackMate");
        } catch (RuntimeException macroAborted) {
            SEEN.setProperty("trackmate", String.valueOf(IJ.getErrorMessage()));
        }
    }

    /** The stack presses Esc at its twentieth reading, in whatever order its 500 frames are read. */
    private static void cancel() throws Exception {
        AtomicInteger reads = new AtomicInteger();
        Desk.shown(new ImagePlus("slow", new VirtualStack(64, 64, 500) {
            @Override
            public ImageProcessor getProcessor(int slice) {
                if (reads.incrementAndGet() == 20) {
                    IJ.setKeyDown(java.awt.event.KeyEvent.VK_ESCAPE);
                }
                return new FloatProcessor(64, 64);
            }
        }));
        IJ.runMacro("run('Track Filaments...', 'pixel_size=1 frame_interval=1 output=[" + HOME.resolve("cancelled")
                + "]');");
        SEEN.setProperty("cancelled", String.valueOf(reads.get()));
    }

    private static void leaveUncalibrated() throws Exception {
        IJ.createImage("bare", "8-bit noise", 64, 64, 3).show();
        GenericDialog dialog = openDialog("Track Filaments...");
        SwingUtilities.invokeAndWait(() -> {
            boolean before = dialog.getButtons()[0].isEnabled();
            field(dialog, "Pixel size").setText("0.1");
            field(dialog, "Frame interval").setText("1");
            SEEN.setProperty("uncalibrated", before + " " + dialog.getButtons()[0].isEnabled());
            press(dialog, 1);
        });
    }
}
