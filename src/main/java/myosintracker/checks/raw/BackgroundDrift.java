package myosintracker.checks.raw;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;

/** Whether the still pattern is still for half a median's frames. At the ends of a movie or block, a frame is that far off. */
final class BackgroundDrift implements Check<RawSample> {
    /** Of the noise. More than for flicker, since most frames are nearer to their median. */
    private static final double TOLERATED_CHANGE = 1;

    @Override
    public boolean appliesTo(RawSample sample) {
        return sample.removesPattern();
    }

    @Override
    public Finding examine(RawSample sample) {
        double change = sample.pattern().driftOverNoise();
        Setting median =
                sample.settings().isOn(Setting.SLIDING_MEDIAN) ? Setting.SLIDING_MEDIAN : Setting.TEMPORAL_MEDIAN;
        return Finding.of("background_drift", "The background is steady within the median's frames")
                .atMost("background_change_over_noise", change, TOLERATED_CHANGE)
                .orElse(
                        Message.of(
                                "The background changes by " + Numbers.rounded(change, 2)
                                        + " times the noise within half of ",
                                sample.settings().stated(median),
                                ", unless bright filaments cover much of the field. The speckle that is left passes for filaments, most of all near the movie's ends."),
                        Message.of("Shorten ", median, ", or steady the stage and the focus."),
                        Doubts.ALL);
    }
}
