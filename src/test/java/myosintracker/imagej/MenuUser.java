package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.VirtualStack;
import ij.WindowManager;
import ij.gui.GenericDialog;
import ij.plugin.frame.Recorder;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Component;
import java.awt.Container;
import java.awt.Menu;
import java.awt.TextField;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** Works ImageJ as a user would, for {@link MenuIT}, and notes what it sees. It knows none of the plugin's classes. */
public final class MenuUser {
    private static final Path HOME = Path.of("").toAbsolutePath();
    private static final Properties SEEN = new Properties();
    private static final long PATIENCE_MS = 60_000;

    private MenuUser() {}

    public static void main(String[] args) {
        try {
            new ij.ImageJ();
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
            try (Writer out = Files.newBufferedWriter(HOME.resolve("seen.properties"))) {
                SEEN.store(out, null);
            }
            System.exit(0);
        } catch (Exception e) {
            e.printStackTrace();
            System.err.println(IJ.getLog());
            System.exit(1);
        }
    }

    private static void recordAndReplay() throws Exception {
        ImagePlus image = IJ.openImage(HOME.resolve("movies/a.tif").toString());
        image.show();
        Recorder recorder = new Recorder();
        GenericDialog dialog = openDialog();
        await(() -> image.getOverlay() != null);
        SEEN.setProperty("previewed", String.valueOf(image.getOverlay().size()));
        SwingUtilities.invokeAndWait(() -> {
            field(dialog, "Threshold").setText("1.8");
            ((TextField) dialog.getStringFields().get(0))
                    .setText(HOME.resolve("by hand").toString());
            press(dialog, 0);
        });
        await(() -> recorder.getText().contains("Track Filaments"));
        SEEN.setProperty("macro", recorder.getText());
        SEEN.setProperty("overlay", String.valueOf(image.getOverlay().size()));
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

    /** The stack presses Esc when its tenth frame is read. */
    private static void cancel() {
        AtomicInteger lastRead = new AtomicInteger();
        new ImagePlus("slow", new VirtualStack(64, 64, 500) {
                    @Override
                    public ImageProcessor getProcessor(int slice) {
                        lastRead.set(slice);
                        if (slice == 10) {
                            IJ.setKeyDown(java.awt.event.KeyEvent.VK_ESCAPE);
                        }
                        return new FloatProcessor(64, 64);
                    }
                })
                .show();
        IJ.runMacro("run('Track Filaments...', 'pixel_size=1 frame_interval=1 output=[" + HOME.resolve("cancelled")
                + "]');");
        SEEN.setProperty("cancelled", String.valueOf(lastRead.get() >= 10 && lastRead.get() < 100));
    }

    private static void leaveUncalibrated() throws Exception {
        IJ.createImage("bare", "8-bit noise", 64, 64, 3).show();
        GenericDialog dialog = openDialog();
        SwingUtilities.invokeAndWait(() -> {
            boolean before = dialog.getButtons()[0].isEnabled();
            field(dialog, "Pixel size").setText("0.1");
            field(dialog, "Frame interval").setText("1");
            SEEN.setProperty("uncalibrated", before + " " + dialog.getButtons()[0].isEnabled());
            press(dialog, 1);
        });
    }

    private static GenericDialog openDialog() throws InterruptedException {
        IJ.doCommand("Track Filaments...");
        Supplier<Optional<Window>> shown = () -> Arrays.stream(Window.getWindows())
                .filter(window -> window instanceof GenericDialog && window.isShowing())
                .findFirst();
        await(() -> shown.get().isPresent());
        return (GenericDialog) shown.get().orElseThrow();
    }

    private static void press(GenericDialog dialog, int button) {
        dialog.actionPerformed(new ActionEvent(dialog.getButtons()[button], ActionEvent.ACTION_PERFORMED, ""));
    }

    private static JTextField field(Container dialog, String label) {
        List<Component> parts = parts(dialog).toList();
        int at = IntStream.range(0, parts.size())
                .filter(i ->
                        parts.get(i) instanceof JLabel text && text.getText().equals(label))
                .findFirst()
                .orElseThrow();
        return (JTextField) parts.get(at + 1);
    }

    private static Stream<Component> parts(Component whole) {
        return whole instanceof Container container
                ? Stream.concat(
                        Stream.of(whole),
                        Arrays.stream(container.getComponents()).flatMap(MenuUser::parts))
                : Stream.of(whole);
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        long deadline = System.currentTimeMillis() + PATIENCE_MS;
        while (!condition.getAsBoolean()) {
            if (System.currentTimeMillis() > deadline) {
                throw new IllegalStateException("ImageJ never got there.");
            }
            Thread.sleep(50);
        }
    }
}
