package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** The hands and eyes of {@link MenuUser}. Like it, it knows none of the plugin's classes. */
final class Desk {
    static final Path HOME = Path.of("").toAbsolutePath();
    static final Properties SEEN = new Properties();

    private static final long PATIENCE_MS = 60_000;

    private Desk() {}

    interface Steps {
        void take() throws Exception;
    }

    /** Starts ImageJ, takes the steps, saves the notes, and ends the program. */
    static void work(Steps steps) {
        try {
            new ij.ImageJ();
            steps.take();
            try (java.io.Writer out = Files.newBufferedWriter(HOME.resolve("seen.properties"))) {
                SEEN.store(out, null);
            }
            System.exit(0);
        } catch (Exception e) {
            e.printStackTrace();
            System.err.println(IJ.getLog());
            System.exit(1);
        }
    }

    static void note(String key, Object value) {
        SEEN.setProperty(key, String.valueOf(value));
    }

    /** In the macro, ~ stands for the home folder. Null if it returns nothing. */
    static String macro(String code) {
        return IJ.runMacro(code.replace("~", HOME.toString()));
    }

    /** The message that a command ends with. */
    static String refusal(String command, String options) {
        IJ.getErrorMessage();
        IJ.redirectErrorMessages();
        try {
            IJ.run(command, options.replace("~", HOME.toString()));
            return "accepted";
        } catch (RuntimeException macroAborted) {
            return String.valueOf(IJ.getErrorMessage()).replace('\n', ' ');
        } finally {
            IJ.redirectErrorMessages(false);
        }
    }

    static ImagePlus open(String file) throws Exception {
        return shown(IJ.openImage(HOME.resolve(file).toString()));
    }

    static ImagePlus shown(ImagePlus image) throws Exception {
        image.show();
        settle();
        WindowManager.setCurrentWindow(image.getWindow());
        return image;
    }

    /** Lets the events that are under way be handled. */
    static void settle() throws Exception {
        java.awt.Toolkit.getDefaultToolkit().sync();
        SwingUtilities.invokeAndWait(() -> {});
        SwingUtilities.invokeAndWait(() -> {});
    }

    static void closeImages() throws Exception {
        macro("close('*');");
        settle();
    }

    static <W extends Window> Optional<W> showing(Class<W> kind) {
        return Arrays.stream(Window.getWindows())
                .filter(Window::isShowing)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    static <W extends Window> W awaited(Class<W> kind) throws Exception {
        await(() -> showing(kind).isPresent());
        settle();
        return showing(kind).orElseThrow();
    }

    static GenericDialog openDialog(String command) throws Exception {
        IJ.doCommand(command);
        return awaited(GenericDialog.class);
    }

    static void awaitCommands() throws InterruptedException {
        await(() -> Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .noneMatch(call -> call.getClassName().equals("ij.Executer")));
    }

    static <C extends Component> List<C> all(Component whole, Class<C> kind) {
        return parts(whole).filter(kind::isInstance).map(kind::cast).toList();
    }

    static void press(GenericDialog dialog, int button) {
        dialog.actionPerformed(new ActionEvent(dialog.getButtons()[button], ActionEvent.ACTION_PERFORMED, ""));
    }

    static JTextField field(Container dialog, String label) {
        Component part = beside(dialog, label);
        return (JTextField)
                (part instanceof JComboBox<?> choice ? choice.getEditor().getEditorComponent() : part);
    }

    static JComboBox<?> choice(Container dialog, String label) {
        return (JComboBox<?>) beside(dialog, label);
    }

    /** A button or a box to tick. */
    static AbstractButton button(Container window, String label) {
        return all(window, AbstractButton.class).stream()
                .filter(own -> label.equals(own.getText()))
                .findFirst()
                .orElseThrow();
    }

    static Optional<JFrame> frame(String titleStart) {
        return Arrays.stream(Window.getWindows())
                .filter(window -> window.isShowing() && window instanceof JFrame)
                .map(JFrame.class::cast)
                .filter(frame -> frame.getTitle().startsWith(titleStart))
                .findFirst();
    }

    static JFrame awaitedFrame(String titleStart) throws Exception {
        await(() -> frame(titleStart).isPresent());
        settle();
        return frame(titleStart).orElseThrow();
    }

    /** All that its labels and texts say. */
    static String words(Component window) {
        return parts(window)
                .map(part -> part instanceof JLabel label
                        ? label.getText()
                        : part instanceof JTextArea text
                                ? text.getText()
                                : part instanceof java.awt.Label label ? label.getText() : "")
                .collect(Collectors.joining("|"));
    }

    private static Component beside(Container dialog, String label) {
        List<Component> parts = parts(dialog).toList();
        int at = IntStream.range(0, parts.size())
                .filter(i ->
                        parts.get(i) instanceof JLabel text && text.getText().equals(label))
                .findFirst()
                .orElseThrow();
        return parts.get(at + 1);
    }

    static Stream<Component> parts(Component whole) {
        return whole instanceof Container container
                ? Stream.concat(
                        Stream.of(whole),
                        Arrays.stream(container.getComponents()).flatMap(Desk::parts))
                : Stream.of(whole);
    }

    static void await(BooleanSupplier condition) throws InterruptedException {
        long deadline = System.currentTimeMillis() + PATIENCE_MS;
        while (!condition.getAsBoolean()) {
            if (System.currentTimeMillis() > deadline) {
                throw new IllegalStateException("ImageJ never got there.");
            }
            Thread.sleep(50);
        }
    }
}
