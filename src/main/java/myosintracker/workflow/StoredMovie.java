package myosintracker.workflow;

import java.util.List;
import java.util.function.Supplier;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Screening;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.SpotsOnMovie;
import myosintracker.pipeline.Stages;
import myosintracker.results.StoredSummary;
import myosintracker.track.Track;

/** Whether a movie is the one of a result folder. */
enum StoredMovie {
    SAME,
    OTHER_PIXELS,
    OTHER_FILAMENTS;

    /**
     * @param settings the folder's
     * @param tracks the folder's, which are needed only where it has no checksum of all frames
     */
    static StoredMovie match(
            Movie whole, StoredSummary summary, Settings settings, Supplier<List<Track>> tracks, RunControl control) {
        if (!summary.fingerprint().isEmpty() && !summary.fingerprint().equals(Footage.fingerprint(whole))) {
            return OTHER_PIXELS;
        }
        Movie part = Part.of(whole, settings);
        if (!summary.framesChecksum().isEmpty()) {
            return summary.framesChecksum().equals(Screening.checksum(part, control)) ? SAME : OTHER_PIXELS;
        }
        return SpotsOnMovie.lieOnFilaments(tracks.get(), Stages.prepared(part, settings)) ? SAME : OTHER_FILAMENTS;
    }
}
