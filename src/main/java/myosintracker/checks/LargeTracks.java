package myosintracker.checks;

import myosintracker.common.Message;
import myosintracker.linking.Exclusion;
import myosintracker.settings.Setting;

/** Whether the cut at A_max leaves the filaments. */
final class LargeTracks implements Check<Run> {
    private static final double MOST = 0.5;

    @Override
    public Finding examine(Run run) {
        double share = run.shareExcluded(Exclusion.ABOVE_MAX_AREA);
        return Finding.of("large_tracks", "The cut at A_max leaves the filaments")
                .atMost("share_above_max_area", share, MOST)
                .failsIf(
                        share > MOST,
                        Message.of("Most tracks exceed A_max and are excluded."),
                        Message.of("Raise ", run.settings().stated(Setting.AVERAGE_AREA), ", or run calibrate."),
                        Doubts.ALL);
    }
}
