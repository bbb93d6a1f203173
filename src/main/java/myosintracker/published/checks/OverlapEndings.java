package myosintracker.published.checks;

import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;

/** Whether many tracks end by merging with a neighbour. */
public final class OverlapEndings implements Check<Run> {
    private static final double MANY = 1 / 3.0;

    @Override
    public Finding examine(Run run) {
        double share = run.statistics().shareEndingInOverlap().estimate().value();
        return Finding.of("overlap_endings", "Few tracks end by merging with a neighbour")
                .atMost("share_ending_in_overlap", share, MANY)
                .orElse(
                        Message.of(
                                Numbers.percent(share)
                                        + " of the tracks end near another. Overlaps cut tracks and runs, and make the centres leap."),
                        Message.of("Use ", Setting.METHOD.at("refined"), ", which separates them."),
                        Doubts.union(Doubts.DURATIONS, Set.of(Headline.DIFFUSIVITY, Headline.PROCESSIVE_FRACTION)));
    }
}
