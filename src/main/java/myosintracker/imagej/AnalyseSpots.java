package myosintracker.imagej;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import myosintracker.common.RunControl;
import myosintracker.common.RunOption;
import myosintracker.imagej.dialogs.RequestDialog;
import myosintracker.pipeline.Result;
import myosintracker.results.Summary;
import myosintracker.settings.Setting;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** Repeats the analysis on a table of spots. */
public final class AnalyseSpots extends MenuCommand {
    private static final String INPUT = "input";
    private static final String FRAMES = RunOption.FRAMES.key();

    public AnalyseSpots() {}

    @Override
    Set<String> keys() {
        return Request.keysWithSettings(INPUT, FRAMES);
    }

    @Override
    @Nullable
    Request ask() {
        RequestDialog dialog = dialog(
                        "Analyse Spots",
                        "Analyses a spots.csv, edited or not, or TrackMate's export of spots.\nAn empty field keeps the value of the settings.json beside the table, or the default.")
                .file(INPUT, "Table of spots")
                .required()
                .file(Request.SETTINGS, "Other settings.json");
        for (Setting setting : List.of(Setting.PIXEL_SIZE, Setting.FRAME_INTERVAL, Setting.DIFFUSIVITY)) {
            dialog.text(setting.key(), setting.label() + " (" + setting.unit() + ")");
        }
        return dialog.text(FRAMES, RunOption.FRAMES.label())
                .override(Setting.SUBTRACT_DRIFT)
                .output("Result folder", Output.Option.NO_REPORT, Output.Option.OVERWRITE, Output.Option.ROIS)
                .show();
    }

    @Override
    boolean replacesTables() {
        return true;
    }

    @Override
    void execute(Request request, RunControl control) {
        Path spots = request.requiredPath(INPUT);
        Output output = request.output();
        Result result = Jobs.analyse(
                spots, request.settings(() -> Jobs.settingsBeside(spots)), request.count(FRAMES, 0), control);
        Jobs.write(result, output, control);
        log(Summary.text(result, wording()), result.warningValues());
        if (isInMacro()) {
            ShownTables.showAll(result);
        } else {
            ShownTables.showStatistics(result);
        }
        ShowReport.offer(output.folder());
    }
}
