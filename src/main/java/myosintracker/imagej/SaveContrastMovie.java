package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.util.Set;
import myosintracker.common.RunControl;
import myosintracker.imagej.dialogs.Preview;
import myosintracker.imagej.dialogs.RequestDialog;
import myosintracker.imagej.dialogs.SettingsSheet;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.workflow.ContrastMovie;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** Corrects the current image, a raw movie, and saves its contrast. */
public final class SaveContrastMovie extends MenuCommand {
    public SaveContrastMovie() {}

    @Override
    Set<String> keys() {
        return Request.keysWithSettings();
    }

    @Override
    @Nullable
    Request ask() {
        ImagePlus image = image();
        RequestDialog dialog = dialog(
                "Save Contrast Movie",
                "Corrects " + image.getTitle()
                        + " and saves it as contrast.tif.\nChoose the corrections under More settings > Raw movies.");
        try (Preview preview = new Preview(image, dialog::showStatus)) {
            return dialog.settings(new SettingsSheet(image))
                    .output("Folder for the movie", Output.Option.OVERWRITE)
                    .offering(Folders.beside(image, "contrast"))
                    .preview(preview::update)
                    .show();
        }
    }

    @Override
    void execute(Request request, RunControl control) {
        Settings settings = request.on(image()).settings(Settings::defaults);
        Movie movie = Jobs.open(image(), settings);
        ContrastMovie saved = ContrastMovie.save(movie, settings, request.output(), control);
        log(saved.text(), saved.warnings());
        IJ.log("Written to " + saved.file());
    }
}
