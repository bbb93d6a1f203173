package myosintracker.imagej;

import ij.IJ;
import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Result;
import myosintracker.results.OutputFolder;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;

/** Opens the report of the current image's last run in the browser, from a temporary folder unless it is saved. */
public final class ShowReport extends PlainCommand {
    public ShowReport() {}

    @Override
    void execute(Request request, RunControl control) {
        ShownResult shown = ShownResult.current();
        Path saved = shown.folder();
        if (saved != null && shown.isSaved() && Files.exists(saved.resolve(OutputFolder.REPORT))) {
            browse(saved.resolve(OutputFolder.REPORT));
            return;
        }
        Result result = shown.latest();
        Path folder = Path.of(System.getProperty("java.io.tmpdir"), "myosin-report-" + java.util.UUID.randomUUID());
        Jobs.write(result, Output.to(folder).wordedIn(wording()), control);
        IJ.log("The report is " + folder.resolve(OutputFolder.REPORT) + ". Save Results keeps it for good.");
        browse(folder.resolve(OutputFolder.REPORT));
    }

    /** Says where a folder was written and, unless a macro is at work, opens its report. */
    static void offer(Path folder) {
        IJ.log("Written to " + folder);
        if (!isInMacro() && Files.exists(folder.resolve(OutputFolder.REPORT))) {
            browse(folder.resolve(OutputFolder.REPORT));
        }
    }

    private static void browse(Path page) {
        try {
            Desktop.getDesktop().browse(page.toUri());
        } catch (IOException | UnsupportedOperationException e) {
            IJ.log("No browser could be started; open " + page + " yourself.");
        }
    }
}
