package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.imagej.dialogs.RequestDialog;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.results.Summary;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the menu. Its dialog and its macro options both yield a {@link Request}, so a replay does what the
 * recorded run did. ImageJ calls it on a thread of its own, which keeps the interface alive.
 */
public abstract class MenuCommand implements PlugIn {
    public static final String TITLE = "Myosin Tracker";

    private @Nullable ImagePlus image;
    private Request refused = new Request(Map.of());
    private boolean asksAgain;
    private volatile boolean showedProgress;

    /** The macro keys that it takes. */
    abstract Set<String> keys();

    /** Null if the user cancels. */
    abstract @Nullable Request ask();

    abstract void execute(Request request, RunControl control);

    /** Whether it shows tables, so that after a macro's call has failed those of an earlier run must not be found. */
    boolean replacesTables() {
        return false;
    }

    @Override
    public final void run(String argument) {
        boolean done = false;
        try {
            String options = Macro.getOptions();
            if (options == null) {
                done = askAndExecute();
            } else {
                start(Request.parse(options, keys()));
                done = true;
            }
        } catch (InputException e) {
            dropTablesOfMacro();
            IJ.showStatus("");
            IJ.error(TITLE, wrapped(e.message().in(wording())));
        } catch (CancellationException e) {
            dropTablesOfMacro();
            IJ.showStatus(TITLE + ": cancelled");
            Macro.abort();
        } finally {
            IJ.showProgress(1);
            if (!done) {
                // Or else the recorder would write down the bare command.
                Recorder.setCommand(null);
            }
        }
        if (done && showedProgress) {
            IJ.showStatus(TITLE + ": done");
        }
    }

    /** The image that was in front at the first call: another may come there while the dialog is open. */
    final ImagePlus image() {
        ImagePlus own = image == null ? currentImage() : image;
        image = own;
        return own;
    }

    /** It closes with the {@link #image()}, if that was asked for, and holds what was typed before a refusal. */
    final RequestDialog dialog(String title, String purpose) {
        asksAgain = true;
        return new RequestDialog(title, purpose, image, refused);
    }

    /** A refused dialog comes back as it was left. */
    private boolean askAndExecute() {
        for (Request request = ask(); request != null; request = ask()) {
            try {
                start(request);
                request.record();
                return true;
            } catch (InputException e) {
                if (!asksAgain || image != null && ImagePlusMovies.isClosed(image)) {
                    throw e;
                }
                IJ.showStatus("");
                IJ.showProgress(1);
                IJ.showMessage(TITLE, wrapped(e.message().in(wording())));
                refused = request;
            }
        }
        return false;
    }

    private void start(Request request) {
        IJ.resetEscape();
        execute(
                request,
                new RunControl(
                        request.count(Request.THREADS, Prefs.getThreads()),
                        new LoggedWarnings(this::showProgress, wording())));
    }

    private void dropTablesOfMacro() {
        if (replacesTables() && isInMacro()) {
            ShownTables.closeAll();
        }
    }

    /** On the command's thread: whether a macro or a script gave the options. */
    static boolean isInMacro() {
        return Macro.getOptions() != null;
    }

    /** For a window's button: a menu entry, on that window's movie. */
    public static void runOn(ImagePlus movie, String command) {
        if (movie.getWindow() != null) {
            WindowManager.setCurrentWindow(movie.getWindow());
        }
        IJ.doCommand(command);
    }

    static ImagePlus currentImage() {
        ImagePlus image = WindowManager.getCurrentImage();
        if (image == null) {
            throw new InputException(
                    "No image is open. Open a movie first, or try Plugins > Myosin Tracker > Open Demo Movie.");
        }
        return image;
    }

    static void log(String summary, List<Warning> warnings) {
        IJ.log(Summary.unaligned(summary.stripTrailing()));
        warnings.forEach(warning -> IJ.log(wrapped("Warning: " + warning.labelled(wording()))));
        if (!isInMacro()) {
            Placement.revealLog();
        }
    }

    /** On the command's thread: keys if a macro gave the options, and else the dialog's labels. */
    static Wording wording() {
        return isInMacro() ? Wording.MACRO_KEYS : Wording.LABELS;
    }

    static String wrapped(String message) {
        return message.replaceAll("(.{60,90})\\s", "$1\n");
    }

    private void showProgress(String stage, int done, int total) {
        showedProgress = true;
        if (IJ.escapePressed()) {
            throw new CancellationException();
        }
        IJ.showStatus(stage + (total > 1 ? " " + done + "/" + total : "") + " (Esc cancels)");
        IJ.showProgress(done, total + 1);
    }
}
