package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Set;
import myosintracker.common.RunControl;
import myosintracker.imagej.dialogs.Preview;
import myosintracker.imagej.dialogs.RequestDialog;
import myosintracker.imagej.dialogs.SettingsSheet;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** Tracks the current image, shows the result on it, and writes the result folder if one is given. */
public final class TrackFilaments extends MenuCommand {
    public TrackFilaments() {}

    @Override
    Set<String> keys() {
        return Request.keysWithSettings();
    }

    @Override
    @Nullable
    Request ask() {
        ImagePlus image = image();
        RequestDialog dialog =
                dialog("Track Filaments", "Tracks " + image.getTitle() + ". Point at a setting for its meaning.");
        try (Preview preview = new Preview(image, dialog::showStatus)) {
            return dialog.settings(new SettingsSheet(image))
                    .optionalOutput("Result folder", Output.Option.values())
                    .offering(Folders.beside(image, "myosin"))
                    .preview(preview::update)
                    .show();
        }
    }

    @Override
    boolean replacesTables() {
        return true;
    }

    @Override
    void execute(Request request, RunControl control) {
        ImagePlus image = image();
        Settings settings = request.on(image).settings(Settings::defaults);
        Movie movie = Jobs.open(image, settings);
        Path folder = request.path(Request.OUTPUT);
        ShownResult.show(image, track(movie, settings, request, control), folder);
        if (folder != null && isInMacro()) {
            IJ.log("Written to " + folder);
        }
    }

    static Result track(Movie movie, Settings settings, Request request, RunControl control) {
        return request.path(Request.OUTPUT) == null
                ? Pipeline.track(movie, settings, control)
                : Jobs.track(movie, settings, request.output(), control);
    }
}
