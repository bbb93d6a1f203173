package myosintracker.refined.checks;

import myosintracker.checks.Chart;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;

/** Whether the filaments overlap so often that they cannot be kept apart. */
public final class Crowding implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.6;

    @Override
    public Finding examine(Run run) {
        Run.PointValue overlaps =
                (filament, point) -> filament.track().spot(point).blended() ? 1 : 0;
        double share = run.meanOverPoints(overlaps);
        return Finding.of("crowding", "Most filaments are clear of their neighbours")
                .atMost("share_overlapping", share, TOLERATED_SHARE)
                .shownBy(new Chart(
                        "Overlaps",
                        "Spots that were fitted together with a neighbour.",
                        "Time (s)",
                        "Share of the spots",
                        run.overTime(overlaps),
                        Chart.Series.level("limit", TOLERATED_SHARE, 0, run.durationS())))
                .orElse(
                        Message.of(Numbers.percent(share)
                                + " of the spots overlap a neighbour. Filaments are then missed, merged or swapped."),
                        Message.of("Lower the concentration."),
                        Doubts.ALL);
    }
}
