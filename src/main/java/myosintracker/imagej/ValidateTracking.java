package myosintracker.imagej;

import ij.ImagePlus;
import java.util.Set;
import myosintracker.common.RunControl;
import myosintracker.imagej.dialogs.SettingsSheet;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.results.ValidationFiles;
import myosintracker.validation.Validation;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import myosintracker.workflow.Validating;
import org.jspecify.annotations.Nullable;

/** Measures the tracker's errors on the current image, which stays as it is. */
public final class ValidateTracking extends MenuCommand {
    public ValidateTracking() {}

    @Override
    Set<String> keys() {
        return Request.keysWithSettings();
    }

    @Override
    @Nullable
    Request ask() {
        ImagePlus image = image();
        return dialog(
                        "Validate Tracking",
                        "Plants filaments of known truth among those of " + image.getTitle()
                                + ", and measures the errors under these settings."
                                + "\nThe image is not changed. It takes up to five times as long as the refined method.")
                .settings(new SettingsSheet(image))
                .output("Validation folder", Output.Option.NO_REPORT, Output.Option.OVERWRITE)
                .offering(Folders.beside(image, "validation"))
                .show();
    }

    @Override
    void execute(Request request, RunControl control) {
        Settings settings = request.on(image()).settings(Settings::defaults);
        Movie movie = Jobs.open(image(), settings);
        Validation validation = Validating.run(movie, settings, request.output(), control);
        log(wrapped(ValidationFiles.text(validation)), validation.findings().warnings());
        ShowReport.offer(request.output().folder());
    }
}
