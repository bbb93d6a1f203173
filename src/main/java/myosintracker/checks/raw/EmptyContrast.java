package myosintracker.checks.raw;

import java.util.Arrays;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.movie.Movie;
import myosintracker.movie.audit.Levels;
import myosintracker.settings.Setting;

/** Whether the corrections leave any picture. A blank frame, or a division by no light, gives NaN. */
final class EmptyContrast implements Check<RawSample> {
    private static final int SAMPLED_FRAMES = 5;
    private static final double LEAST_FINITE_SHARE = 0.02;

    @Override
    public boolean appliesTo(RawSample sample) {
        return Arrays.stream(Setting.values())
                .filter(Setting::correctsRawFrames)
                .anyMatch(setting -> !sample.settings().text(setting).equals(setting.defaultText()));
    }

    @Override
    public Finding examine(RawSample sample) {
        Movie contrast = sample.prepared();
        double share = 0;
        // From the middle on, where other checks read too: a frame may cost a whole window's medians.
        for (int step = 0; step < SAMPLED_FRAMES && share < LEAST_FINITE_SHARE; step++) {
            double place = (0.5 + (double) step / SAMPLED_FRAMES) % 1;
            share = Math.max(
                    share,
                    Levels.of(contrast.frame((int) (place * contrast.info().frames())))
                            .finiteShare());
        }
        return Finding.of("empty_contrast", "The corrections leave a picture")
                .atLeast("finite_share", share, LEAST_FINITE_SHARE)
                .orElse(
                        Message.of(
                                "The contrast is NaN nearly everywhere, so nothing can be found in it. The raw frames are blank, NaN, or without light."),
                        Message.of("Check the movie, ", Setting.CHANNEL, " and ", Setting.CAMERA_OFFSET, "."),
                        Doubts.ALL);
    }
}
