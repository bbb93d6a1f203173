package myosintracker.published.checks;

import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.track.Exclusion;

/** Whether dropping the tracks that reach the last frame shortens the dwell time. It does by their share of the time. */
public final class UnfinishedTracks implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.12;

    @Override
    public Finding examine(Run run) {
        double dropped = run.spotsWith(Set.of(Exclusion.REACHES_LAST_FRAME));
        double share = dropped / (dropped + run.spotsWith(Set.of(Exclusion.NONE)));
        return Finding.of("unfinished_tracks", "Little is lost with the tracks that reach the last frame")
                .atMost("share_of_spots_dropped", share, TOLERATED_SHARE)
                .orElse(
                        Message.of(
                                Numbers.percent(share)
                                        + " of the spots are on tracks that reach the last frame and are excluded, which shortens the mean dwell time."),
                        Message.of("Film for longer, or use ", Setting.METHOD.at("refined"), "."),
                        Doubts.DURATIONS);
    }
}
