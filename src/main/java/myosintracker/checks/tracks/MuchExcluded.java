package myosintracker.checks.tracks;

import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.track.Exclusion;

/** Whether the cuts on area and mass leave most filaments. Specks that were told apart are no filaments. */
final class MuchExcluded implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.25;

    @Override
    public Finding examine(Run run) {
        double large = run.spotsWith(Set.of(Exclusion.ABOVE_MAX_AREA, Exclusion.ABOVE_MAX_MASS));
        double share = large / (large + run.spotsWith(Set.of(Exclusion.NONE, Exclusion.REACHES_LAST_FRAME)));
        return Finding.of("much_excluded", "Few filaments are excluded as too large or too heavy")
                .atMost("share_of_spots_excluded", share, TOLERATED_SHARE)
                .orElse(
                        Message.of(
                                Numbers.percent(share)
                                        + " of the spots are on tracks that are excluded as too large or too heavy, so the rest may not be typical."),
                        Message.of(
                                "Look at the overlay. Unless they are aggregates, raise ",
                                run.settings().stated(Setting.AVERAGE_AREA),
                                " or ",
                                run.settings().stated(Setting.MAX_AREA_MULTIPLE),
                                ", or run calibrate."),
                        Doubts.ALL);
    }
}
