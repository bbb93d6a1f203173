package myosintracker.checks;

import myosintracker.common.Message;
import myosintracker.linking.Exclusion;
import myosintracker.settings.Setting;

/** Whether dropping the tracks that reach the last frame drops many. */
public final class UnfinishedTracks implements Check<Run> {
    private static final double MANY = 0.25;

    @Override
    public Finding examine(Run run) {
        double share = run.shareExcluded(Exclusion.REACHES_LAST_FRAME);
        return Finding.of("unfinished_tracks", "Few tracks are lost for reaching the last frame")
                .atMost("share_reaching_last_frame", share, MANY)
                .failsIf(
                        share > MANY,
                        Message.of(
                                "Many tracks reach the last frame and are excluded, which shortens the mean dwell time."),
                        Message.of("Film for longer, or use ", Setting.METHOD.at("refined"), "."),
                        Doubts.DURATIONS);
    }
}
