package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.plugin.PlugIn;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.results.Summary;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the menu. Its dialog and its macro options both yield a {@link Request}, so a replay does what the
 * recorded run did. ImageJ calls it on a thread of its own, which keeps the interface alive.
 */
abstract class MenuCommand implements PlugIn {
    static final String TITLE = "Myosin Tracker";

    /** The macro keys that it takes. */
    abstract Set<String> keys();

    /** Null if the user cancels. */
    abstract @Nullable Request ask();

    abstract void execute(Request request, RunControl control);

    @Override
    public final void run(String argument) {
        try {
            String options = Macro.getOptions();
            Request request = options == null ? ask() : Request.parse(options, keys());
            if (request != null) {
                if (options == null) {
                    request.record();
                }
                IJ.resetEscape();
                execute(
                        request,
                        new RunControl(request.count(Request.THREADS, Prefs.getThreads()), MenuCommand::showProgress));
            }
        } catch (InputException e) {
            IJ.error(TITLE, wrapped(e.message().in(wording())));
        } catch (CancellationException e) {
            IJ.showStatus(TITLE + ": cancelled");
            Macro.abort();
        } finally {
            IJ.showProgress(1);
        }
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
    }

    /** On the command's thread: keys if a macro gave the options, and else the dialog's labels. */
    static Wording wording() {
        return Macro.getOptions() == null ? Wording.LABELS : Wording.MACRO_KEYS;
    }

    private static String wrapped(String message) {
        return message.replaceAll("(.{60,90})\\s", "$1\n");
    }

    private static void showProgress(String stage, int done, int total) {
        if (IJ.escapePressed()) {
            throw new CancellationException();
        }
        IJ.showStatus(stage + (total > 1 ? " " + done + "/" + total : "") + " (Esc cancels)");
        IJ.showProgress(done, total + 1);
    }
}
