package myosintracker.imagej;

import java.util.List;
import java.util.Set;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Comparison;
import myosintracker.results.ComparisonTables;
import myosintracker.workflow.Comparing;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** Compares the results in a folder. */
public final class CompareConditions extends MenuCommand {
    private static final String INPUT = "input";
    private static final String CONDITIONS = "conditions";

    public CompareConditions() {}

    @Override
    Set<String> keys() {
        return Request.keysWithOutput(INPUT, CONDITIONS);
    }

    @Override
    @Nullable
    Request ask() {
        return dialog(
                        "Compare Conditions",
                        "Puts results side by side. A sheet with the columns folder and condition pools replicates;\nwithout one, each result is a condition.")
                .folder(INPUT, "Folder of results")
                .required()
                .file(CONDITIONS, "Sheet of conditions (optional)")
                .output("Comparison folder", Output.Option.NO_REPORT, Output.Option.OVERWRITE)
                .show();
    }

    @Override
    void execute(Request request, RunControl control) {
        Comparison comparison = Comparing.run(
                List.of(request.requiredPath(INPUT)), request.path(CONDITIONS), request.output(), control);
        log(ComparisonTables.text(comparison), comparison.warnings());
        ShowReport.offer(request.output().folder());
    }
}
