package myosintracker.imagej;

import ij.ImagePlus;
import java.util.List;
import java.util.Set;
import myosintracker.common.RunControl;
import myosintracker.common.RunOption;
import myosintracker.imagej.dialogs.SettingsSheet;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Thresholds;
import myosintracker.results.ThresholdFiles;
import myosintracker.settings.Setting;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** Derives the thresholds from the current image. The next dialog starts from them, and says so. */
public final class Calibrate extends MenuCommand {
    private static final String STUCK = "stuck";
    private static final RunOption SECOND_MOVIE = RunOption.MIN_AREA_MOVIE;

    public Calibrate() {}

    @Override
    Set<String> keys() {
        return Request.keysWithSettings(STUCK, SECOND_MOVIE.key());
    }

    @Override
    @Nullable
    Request ask() {
        ImagePlus image = image();
        return dialog(
                        "Calibrate Thresholds",
                        "Derives the areas and D from " + image.getTitle()
                                + ".\nBest is a movie with high signal to noise, few aggregates and little walking."
                                + "\nA_min may come from a second, clearer movie.")
                .settings(new SettingsSheet(image))
                .output("Calibration folder", Output.Option.NO_REPORT, Output.Option.OVERWRITE)
                .offering(Folders.beside(image, "calibration"))
                .file(SECOND_MOVIE.key(), SECOND_MOVIE.label())
                .flag(STUCK, "The filaments are stuck: measure the errors of position and angle")
                .show();
    }

    @Override
    void execute(Request request, RunControl control) {
        Settings settings = request.on(image()).settings(Settings::defaults);
        Movie movie = Jobs.open(image(), settings);
        Thresholds thresholds = Jobs.calibrate(
                movie, request.path(SECOND_MOVIE.key()), settings, request.isOn(STUCK), request.output(), control);
        Settings next = thresholds.settings();
        // What the published method chose for itself is no result of the calibration.
        for (Setting kept : List.of(Setting.METHOD, Setting.DARK, Setting.MAX_STEP, Setting.SUBTRACT_DRIFT)) {
            next = next.with(kept, settings.text(kept));
        }
        SettingsSheet.remember(next, "Calibrate Thresholds on " + image().getTitle());
        log(ThresholdFiles.text(thresholds), thresholds.warnings());
        ShowReport.offer(request.output().folder());
    }
}
