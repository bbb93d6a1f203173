package myosintracker.imagej;

import ij.IJ;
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
                .offering(INPUT, movies -> movies.resolve("myosin-results"))
                .show();
    }

    @Override
    void execute(Request request, RunControl control) {
        Settings settings = request.settings(Settings::defaults);
        // They would show an earlier movie.
        ShownTables.closeAll();
        List<Path> movies = Batch.moviesIn(request.requiredPath(INPUT));
        Output output = request.output();
        List<BatchRow> rows = new ArrayList<>();
        try {
            Batch.run(movies, movie -> open(movie, settings), settings, output, control, outcome -> {
                rows.add(BatchRow.of(outcome));
                if (isInMacro()) {
                    log(outcome);
                }
            });
        } finally {
            // After Esc too.
            if (!isInMacro() && !rows.isEmpty()) {
                BatchWindow.open(output.folder(), rows);
            }
        }
        if (isInMacro()) {
            List<String> failed =
                    rows.stream().filter(BatchRow::failed).map(BatchRow::name).toList();
            IJ.log(movies.size() - failed.size() + " of " + movies.size() + " movies are done, in " + output.folder());
            if (!failed.isEmpty()) {
                throw new InputException("These movies failed, and the log says why: " + String.join(", ", failed)
                        + ". The others are done.");
            }
        }
    }

    private static void log(Batch.Outcome outcome) {
        Result result = outcome.result();
        if (result != null) {
            log(Summary.text(result, wording()), result.warningValues());
        } else if (outcome.failure() == null) {
            IJ.log("Skipped " + outcome.movie() + ": finished in " + outcome.folder());
        } else {
            IJ.log(outcome.movie() + " failed. " + outcome.reason().in(wording()));
        }
    }

    private static Movie open(Path movie, Settings settings) {
        return FileNames.hasVendorName(movie)
                ? Jobs.open(OpenMovie.image(movie, settings), settings)
                : Jobs.open(movie, settings);
    }
}
