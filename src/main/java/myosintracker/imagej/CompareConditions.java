package myosintracker.imagej;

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
                        "Tests whether conditions differ, with the movie as the unit. The sheet has the columns folder and\ncondition; a column day pairs the movies, and a column of numbers gives a trend. Without a sheet,\neach result is a condition. An empty reference means the first condition.")
                .folder(INPUT, "Folder of results")
                .required()
                .file(CONDITIONS, "Sheet of conditions (optional)")
                .text(REFERENCE, RunOption.REFERENCE.label(), LABEL_CHARACTERS)
                .output("Comparison folder", Output.Option.NO_REPORT, Output.Option.OVERWRITE)
                .show();
    }

    @Override
    void execute(Request request, RunControl control) {
        Comparison comparison = Comparing.run(
                List.of(request.requiredPath(INPUT)),
                request.path(CONDITIONS),
                request.text(REFERENCE),
                request.output(),
                control);
        log(ComparisonText.of(comparison), comparison.warnings());
        ShowReport.offer(request.output().folder());
    }
}
