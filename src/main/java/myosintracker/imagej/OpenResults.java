package myosintracker.imagej;

import ij.IJ;
import java.util.List;
import java.util.Set;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Result;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Reopening;
import org.jspecify.annotations.Nullable;

/** Shows a saved result folder on the current image, which must be its movie. */
public final class OpenResults extends MenuCommand {
    private static final String INPUT = "input";

    public OpenResults() {}

    @Override
    Set<String> keys() {
        return Set.of(INPUT, Request.THREADS);
    }

    @Override
    @Nullable
    Request ask() {
        return dialog("Open Results", "Shows a saved result on " + image().getTitle() + ", without tracking again.")
                .folder(INPUT, "Result folder")
                .required()
                .show();
    }

    @Override
    boolean replacesTables() {
        return true;
    }

    @Override
    void execute(Request request, RunControl control) {
        Reopening folder = new Reopening(request.requiredPath(INPUT));
        Movie movie = Jobs.open(image(), folder.settings());
        Result result = folder.on(movie, control);
        ShownResult.show(image(), result);
        List<String> changes = folder.changesIn(result);
        if (!changes.isEmpty()) {
            IJ.log(wrapped("Warning: These figures are not those in the folder, whose spots or settings were edited,"
                    + " or which another version wrote: " + String.join("; ", changes) + "."));
        }
    }
}
