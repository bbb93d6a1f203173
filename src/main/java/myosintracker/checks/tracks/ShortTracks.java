package myosintracker.checks.tracks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.track.Exclusion;

/** Whether the detections link up. */
record ShortTracks(Setting sensitivity) implements Check<Run> {
    private static final double NEARLY_ALL = 0.8;

    @Override
    public boolean appliesTo(Run run) {
        return run.movie().frames() > 1;
    }

    @Override
    public Finding examine(Run run) {
        double share =
                (double) run.tracksWith(Exclusion.TOO_SHORT) / run.filaments().size();
        SettingValues settings = run.settings();
        return Finding.of("short_tracks", "The detections link up")
                .atMost("share_too_short", share, NEARLY_ALL)
                .orElse(
                        Message.of("Nearly all tracks are shorter than ", settings.stated(Setting.MIN_FRAMES), "."),
                        Message.of(
                                "If the filaments move farther than ",
                                settings.stated(Setting.MAX_STEP),
                                ", raise that; if the detections are noise, raise ",
                                settings.stated(sensitivity),
                                "."),
                        Doubts.ALL);
    }
}
