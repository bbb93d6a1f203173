package myosintracker.imagej;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import myosintracker.common.RunControl;
import myosintracker.common.RunOption;
import myosintracker.pipeline.Comparison;
import myosintracker.results.ComparisonText;
import myosintracker.workflow.Comparing;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** Compares the results in a folder. */
public final class CompareConditions extends MenuCommand {
    private static final String INPUT = "input";
    private static final String CONDITIONS = "conditions";
    private static final String REFERENCE = RunOption.REFERENCE.key();
    private static final int LABEL_CHARACTERS = 24;

    public CompareConditions() {}

    @Override
    Set<String> keys() {
        return Request.keysWithOutput(INPUT, CONDITIONS, REFERENCE);
    }

    @Override
    @Nullable
    Request ask() {
        return dialog(
                        "Compare Conditions",
                        "Tests whether conditions differ, with the movie as the unit.\nWithout a sheet, a table of the results opens, into which you type the conditions.")
                .folder(INPUT, "Folder of results")
                .required()
                .file(CONDITIONS, "Sheet of conditions (optional)")
                .text(REFERENCE, RunOption.REFERENCE.label(), LABEL_CHARACTERS)
                .output("Comparison folder", Output.Option.NO_REPORT, Output.Option.OVERWRITE)
                .offering(INPUT, results -> Folders.unused(results, "comparison"))
                .show();
    }

    @Override
    void execute(Request request, RunControl control) {
        Path results = request.requiredPath(INPUT);
        Path sheet = request.path(CONDITIONS);
        if (sheet == null && !isInMacro()) {
            BatchWindow.open(results, BatchRow.allIn(results), request.text(REFERENCE), request::output);
        } else {
            compare(List.of(results), sheet, request.text(REFERENCE), request.output(), control);
        }
    }

    static void compare(List<Path> results, @Nullable Path sheet, String reference, Output output, RunControl control) {
        Comparison comparison = Comparing.run(results, sheet, reference, output, control);
        log(ComparisonText.of(comparison), comparison.warnings());
        ShowReport.offer(output.folder());
    }
}
