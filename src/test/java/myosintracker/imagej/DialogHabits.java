package myosintracker.imagej;

import static myosintracker.imagej.Desk.HOME;
import static myosintracker.imagej.Desk.all;
import static myosintracker.imagej.Desk.field;
import static myosintracker.imagej.Desk.note;
import static myosintracker.imagej.Desk.openDialog;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.gui.MessageDialog;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Component;
import java.awt.Label;
import java.awt.TextField;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.plaf.ColorUIResource;
import javax.swing.text.JTextComponent;

/** What a hurried user does to the dialogs. */
final class DialogHabits {
    static final int OK = 0;
    static final int CANCEL = 1;

    private DialogHabits() {}

    static void tryAll() throws Exception {
        leaveFoldersEmpty();
        saveOverAResult();
        closeTheImage();
        typeScales();
        useADarkTheme();
    }

    /** After the first run by hand. */
    static void lookAtTheWindows() throws Exception {
        note("tables by hand", tables());
        note("results window", Desk.words(Desk.awaitedFrame("Results of a.tif")));
        note("log by hand", WindowManager.getWindow("Log") != null);
        note(
                "read after a run by hand",
                Desk.macro("name = Table.getString('movie', 0, 'Myosin statistics'); return name;"));
        SwingUtilities.invokeAndWait(Desk.button(Desk.awaitedFrame("Results of"), "Tables")::doClick);
        Desk.await(() -> tables().size() == 3);
        Desk.awaitCommands();
        note("tables asked for", tables());
        note("name above the table", Desk.words(WindowManager.getWindow("Myosin statistics")));
    }

    static void failAfterARun() throws Exception {
        note("tables before a failure", tables());
        Desk.open("time.tif");
        Desk.refusal("Track Filaments...", "channel=5");
        note("tables after a failure", tables());
        Desk.macro("run('Track Filaments...', 'threshold=2');"
                + "run('Batch over Folder...', 'input=[~/movies] output=[~/batch] no_report');");
        note("tables after a batch", tables());
    }

    /** By hand with a selection, then by a macro; then on another image. */
    static void trackAPart() throws Exception {
        ImagePlus image = Desk.open("movies/a.tif");
        image.setRoi(20, 10, 150, 120);
        GenericDialog dialog = openDialog("Track Filaments...");
        SwingUtilities.invokeAndWait(() -> {
            Desk.button(dialog, "Defaults").doClick();
            Desk.button(dialog, "ROI from selection").doClick();
            Desk.choice(dialog, "Method").setSelectedItem("paper");
            field(dialog, "First frame").setText("20");
            field(dialog, "Last frame").setText("49");
            folderField(dialog).setText(HOME.resolve("part by hand").toString());
            Desk.button(dialog, "Leave out the report").setSelected(true);
        });
        finish(dialog, OK);
        Desk.macro("run('Track Filaments...', 'roi=selection first_frame=20 last_frame=49 output=[~/part] no_report');"
                + "run('Select None'); run('Remove Overlay'); run('Open Results...', 'input=[~/part]');");
        note(
                "frames of the part",
                Arrays.stream(image.getOverlay().toArray())
                        .map(Roi::getPosition)
                        .distinct()
                        .sorted()
                        .toList());
        InspectorHabits.chooseInAPart(image);
        Desk.closeImages();
        Desk.open("movies/b.tif");
        GenericDialog next = openDialog("Track Filaments...");
        note(
                "part on another image",
                field(next, "ROI").getText() + " " + field(next, "First frame").getText());
        finish(next, CANCEL);
        Desk.closeImages();
    }

    private static List<String> tables() {
        return Arrays.stream(WindowManager.getNonImageTitles())
                .filter(title -> title.startsWith("Myosin ")
                        && WindowManager.getWindow(title).isVisible())
                .sorted()
                .toList();
    }

    static void finish(GenericDialog dialog, int button) throws Exception {
        SwingUtilities.invokeAndWait(() -> Desk.press(dialog, button));
        Desk.awaitCommands();
    }

    private static void leaveFoldersEmpty() throws Exception {
        List<Boolean> enabled = new ArrayList<>();
        for (String command : List.of(
                "Save Results...",
                "Open Results...",
                "Calibrate Thresholds...",
                "Batch over Folder...",
                "Analyse Spots...",
                "Compare Conditions...")) {
            GenericDialog dialog = openDialog(command);
            folderField(dialog).setText("");
            Desk.await(() -> !dialog.getButtons()[OK].isEnabled());
            enabled.add(dialog.getButtons()[OK].isEnabled());
            finish(dialog, CANCEL);
        }
        note("ok with empty fields", enabled);
    }

    private static void saveOverAResult() throws Exception {
        GenericDialog first = openDialog("Save Results...");
        folderField(first).setText(HOME.resolve("saved").toString());
        Desk.button(first, "Leave out the report").setSelected(true);
        Desk.await(() -> !Desk.button(first, "Overwrite").isSelected());
        Desk.await(() -> first.getButtons()[OK].isEnabled());
        SwingUtilities.invokeAndWait(() -> Desk.press(first, OK));
        Desk.awaited(MessageDialog.class).setVisible(false);
        GenericDialog second = Desk.awaited(GenericDialog.class);
        note("typed before the refusal", folderField(second).getText());
        folderField(second).setText(HOME.resolve("saved again").toString());
        finish(second, OK);
        note(
                "status after saving",
                all(IJ.getInstance(), Component.class).stream()
                        .map(part -> part instanceof Label label
                                ? label.getText()
                                : part instanceof JLabel label ? label.getText() : "")
                        .reduce("", String::concat));
    }

    static TextField folderField(GenericDialog dialog) {
        return (TextField) dialog.getStringFields().get(0);
    }

    private static void closeTheImage() throws Exception {
        List<String> left = new ArrayList<>();
        for (String command : List.of("Track Filaments...", "Calibrate Thresholds...", "Save Results...")) {
            Desk.closeImages();
            ImagePlus image = Desk.open("time.tif");
            IJ.run(image, "Track Filaments...", "method=paper");
            openDialog(command);
            image.close();
            Desk.awaitCommands();
            Desk.showing(java.awt.Dialog.class).ifPresent(dialog -> left.add(dialog.getTitle()));
            Stream.of(WindowManager.getNonImageTitles())
                    .filter("Exception"::equals)
                    .forEach(left::add);
        }
        note("windows after closing", left);
    }

    private static void typeScales() throws Exception {
        ImagePlus image = Desk.shown(IJ.createImage("bare", "8-bit noise", 64, 64, 3));
        GenericDialog dialog = openDialog("Track Filaments...");
        SwingUtilities.invokeAndWait(() -> {
            field(dialog, "Pixel size").setText("0.1");
            field(dialog, "Frame interval").setText("2");
            folderField(dialog).setText("");
        });
        finish(dialog, OK);
        List<String> offered = new ArrayList<>(List.of(offeredScales()));
        image.getCalibration().setUnit("micron");
        image.getCalibration().pixelWidth = 0.25;
        image.getCalibration().pixelHeight = 0.25;
        offered.add(offeredScales());
        Desk.closeImages();
        Desk.shown(IJ.createImage("bare", "8-bit noise", 64, 64, 3));
        offered.add(offeredScales());
        note("scales", offered);
    }

    private static String offeredScales() throws Exception {
        GenericDialog dialog = openDialog("Track Filaments...");
        String scales = field(dialog, "Pixel size").getText() + " "
                + field(dialog, "Frame interval").getText();
        finish(dialog, CANCEL);
        return scales;
    }

    /** A dark look and feel changes Swing's colours, and leaves AWT's. The empty scales show as invalid. */
    private static void useADarkTheme() throws Exception {
        Map<String, Integer> dark = Map.of(
                "Label.foreground", 0xdddddd, "TextField.foreground", 0xdddddd, "TextField.background", 0x46494b);
        dark.forEach((key, rgb) -> UIManager.put(key, new ColorUIResource(rgb)));
        GenericDialog dialog = openDialog("Track Filaments...");
        note(
                "least contrast",
                Desk.parts(dialog)
                        .filter(part -> part.isShowing() && (part instanceof JLabel || part instanceof JTextComponent))
                        .mapToDouble(
                                part -> Math.abs(brightness(part.getForeground()) - brightness(ground(part, dialog))))
                        .min()
                        .orElseThrow());
        finish(dialog, CANCEL);
        dark.keySet().forEach(key -> UIManager.put(key, null));
    }

    private static Color ground(Component part, Window dialog) {
        return (part instanceof JTextField ? part : dialog).getBackground();
    }

    private static double brightness(Color colour) {
        return (colour.getRed() + colour.getGreen() + colour.getBlue()) / 3.0;
    }
}
