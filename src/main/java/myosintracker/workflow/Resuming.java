package myosintracker.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.pipeline.Stages;
import myosintracker.results.OutputFolder;
import myosintracker.results.SettingsFile;
import myosintracker.results.SpotSheet;
import myosintracker.results.StoredLearnt;
import myosintracker.results.StoredSummary;
import myosintracker.results.Summary;
import myosintracker.settings.Setting;
import org.jspecify.annotations.Nullable;

/** Decides whether a batch must track a movie whose folder may hold an earlier result. */
final class Resuming {
    private static final String SPOTS = "spots.csv";

    private Resuming() {}

    /** What to write. Null if the movie is finished: its result is whole, and has all that is asked for now. */
    static @Nullable Output outputFor(Movie movie, Settings settings, Output output, RunControl control) {
        Path folder = output.folder();
        if (output.has(Output.Option.OVERWRITE) || !OutputFolder.Kind.RESULT.isIn(folder)) {
            return output;
        }
        OutputFolder earlier = output.as(OutputFolder.Kind.RESULT);
        Output again = output.overwriting();
        List<String> asked = new ArrayList<>();
        for (Extra extra : Extra.values()) {
            if (extra.isAskedBy(output)) {
                asked.add(extra.fileName());
            } else if (earlier.wrote(extra.fileName())) {
                again = extra.askedBy(again);
            }
        }
        List<String> lacking = earlier.lacking(asked);
        boolean isKnown = !lacking.contains(Summary.NAME) && !lacking.contains(SettingsFile.NAME);
        if (isKnown) {
            requireSameRun(movie, settings, folder, lacking.contains(SPOTS), control);
        }
        if (lacking.isEmpty()) {
            return null;
        }
        String fault = folder + " lacks a whole " + String.join(", ", lacking);
        // Tracking again must not displace spots that it may not give again.
        if (earlier.mayBeEdited(SPOTS) || !isKnown && !lacking.contains(SPOTS)) {
            throw new InputException(Message.of(
                    fault + ", and its " + SPOTS + (isKnown ? " may hold your edits" : " may be of another run")
                            + ". Choose another folder, or give ",
                    Output.Option.OVERWRITE,
                    " to replace it."));
        }
        control.warn(Message.of(fault + ", so its movie is tracked again."));
        return again;
    }

    /** A result counts only if it came from these pixels and these settings. */
    private static void requireSameRun(
            Movie movie, Settings settings, Path folder, boolean lacksSpots, RunControl control) {
        StoredSummary summary = StoredSummary.in(folder);
        Settings stored = SettingsFile.read(folder.resolve(SettingsFile.NAME));
        boolean sameMovie = !summary.fingerprint().isEmpty()
                && StoredMovie.match(
                                movie,
                                summary,
                                stored,
                                () -> lacksSpots
                                        ? List.of()
                                        : SpotSheet.read(folder.resolve(SPOTS), stored.number(Setting.PIXEL_SIZE), 0)
                                                .tracks(),
                                control)
                        == StoredMovie.SAME;
        Settings wanted = Scales.pinned(
                Settling.asBefore(settings, StoredLearnt.read(folder.resolve(Summary.NAME))),
                Stages.info(movie.info(), settings).calibration());
        if (!sameMovie || !stored.equals(wanted)) {
            throw new InputException(Message.of(
                    folder + " holds a result " + (sameMovie ? "with other settings" : "of another movie")
                            + ". Choose another folder, or give ",
                    Output.Option.OVERWRITE,
                    " to replace it."));
        }
    }
}
