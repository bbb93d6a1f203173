package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.imagej.dialogs.SettingsSheet;
import myosintracker.io.planes.FileNames;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.Summary;
import myosintracker.workflow.Batch;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** Tracks every movie in a folder. A format that is not read here goes through ImageJ, and so in Fiji through Bio-Formats. */
public final class BatchFolder extends MenuCommand {
    private static final String INPUT = "input";

    public BatchFolder() {}

    @Override
    Set<String> keys() {
        return Request.keysWithSettings(INPUT);
    }

    @Override
    @Nullable
    Request ask() {
        return dialog(
                        "Batch over Folder",
                        "Tracks each movie file, and each subfolder of frames, into a folder of its name.\nMovies that are finished are skipped.")
                .settings(new SettingsSheet(null))
                .folder(INPUT, "Folder of movies")
                .required()
                .output("Folder for the results", Output.Option.values())
                .show();
    }

    @Override
    void execute(Request request, RunControl control) {
        Settings settings = request.settings(Settings::defaults);
        // They would show an earlier movie.
        ShownTables.closeAll();
        List<Path> movies = Batch.moviesIn(request.requiredPath(INPUT));
        List<String> failed = new ArrayList<>();
        Batch.run(movies, movie -> open(movie, settings), settings, request.output(), control, outcome -> {
            Result result = outcome.result();
            RuntimeException failure = outcome.failure();
            if (result != null) {
                log(Summary.text(result, wording()), result.warningValues());
            } else if (failure == null) {
                IJ.log("Skipped " + outcome.movie() + ": finished in " + outcome.folder());
            } else {
                failed.add(FileNames.fileName(outcome.movie()));
                IJ.log(outcome.movie() + " failed. " + outcome.reason().in(wording()));
            }
        });
        IJ.log(movies.size() - failed.size() + " of " + movies.size() + " movies are done, in "
                + request.output().folder());
        if (!failed.isEmpty()) {
            askNoMore();
            throw new InputException("These movies failed, and the log says why: " + String.join(", ", failed)
                    + ". The others are done.");
        }
    }

    private static Movie open(Path movie, Settings settings) {
        if (!FileNames.hasVendorName(movie)) {
            return Jobs.open(movie, settings);
        }
        IJ.redirectErrorMessages(true);
        ImagePlus image = IJ.openImage(movie.toString());
        IJ.redirectErrorMessages(false);
        if (image == null) {
            throw new InputException(
                    "ImageJ cannot open it without asking. Open it with Bio-Formats and use Track Filaments, or save it as TIFF.");
        }
        return Jobs.open(image, settings);
    }
}
