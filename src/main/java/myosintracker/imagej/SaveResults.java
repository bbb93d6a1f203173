package myosintracker.imagej;

import ij.IJ;
import java.nio.file.Path;
import java.util.Set;
import myosintracker.common.RunControl;
import myosintracker.imagej.dialogs.RequestDialog;
import myosintracker.pipeline.Result;
import myosintracker.workflow.Extra;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** Writes the result folder of the current image's last run, with the annotated movie and the ROI set if wanted. */
public final class SaveResults extends MenuCommand {

    public SaveResults() {}

    @Override
    Set<String> keys() {
        return Request.keysWithOutput();
    }

    @Override
    @Nullable
    Request ask() {
        Path own = ShownResult.of(image()).folder();
        RequestDialog dialog = dialog(
                        "Save Results", "Writes the tables, the settings and the report of " + image().getTitle() + ".")
                .output("Result folder", Output.Option.values());
        return (own == null
                        ? dialog.offering(Folders.beside(image(), "myosin"))
                        : dialog.offering(own, Extra.toRenew(own)))
                .show();
    }

    @Override
    void execute(Request request, RunControl control) {
        ShownResult shown = ShownResult.of(image());
        Result result = shown.latest();
        Jobs.write(result, request.output(), control);
        shown.noteSaved(result, request.output().folder());
        if (isInMacro()) {
            IJ.log("Written to " + request.output().folder());
        }
    }
}
