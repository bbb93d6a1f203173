package myosintracker.checks.tracks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.settings.Setting;

/** Whether the cut at A_min leaves the filaments. */
final class SmallDetections implements Check<Run> {
    private static final double NEARLY_ALL = 0.8;

    @Override
    public boolean appliesTo(Run run) {
        return run.removed().isPresent();
    }

    @Override
    public Finding examine(Run run) {
        long small = run.removed().orElseThrow().belowMinArea();
        long kept = run.spots();
        return Finding.of("small_detections", "The cut at A_min leaves the filaments")
                .needingMovie()
                .atMost("share_below_min_area", (double) small / (kept + small), NEARLY_ALL)
                .failsIf(
                        small > NEARLY_ALL * (kept + small),
                        Message.of(
                                kept == 0 ? "All" : "Nearly all",
                                " detections are smaller than ",
                                run.settings().stated(Setting.MIN_AREA),
                                "."),
                        Message.of("Lower it, or run calibrate."),
                        Doubts.ALL);
    }
}
