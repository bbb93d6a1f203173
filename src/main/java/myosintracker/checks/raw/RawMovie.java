package myosintracker.checks.raw;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;

/** Whether the movie is as the camera recorded it, with a still pattern that would be tracked in place of filaments. */
final class RawMovie implements Check<RawSample> {
    /** Of the noise. The pattern's own peaks are then about as bright as a filament. */
    static final double TOLERATED_PATTERN = 2;

    @Override
    public boolean appliesTo(RawSample sample) {
        return !sample.removesBackground() && !Double.isNaN(sample.pattern().overNoise());
    }

    @Override
    public Finding examine(RawSample sample) {
        double pattern = sample.pattern().overNoise();
        return Finding.of("raw_movie", "No still pattern covers the movie")
                .atMost("still_pattern_over_noise", pattern, TOLERATED_PATTERN)
                .orElse(
                        Message.of(
                                "This looks like a raw movie: a still pattern, " + Numbers.rounded(pattern, 2)
                                        + " times the noise, covers the field. Its speckle passes for filaments, and hides the true ones."),
                        Message.of(
                                "Switch on ",
                                Setting.NORMALISE_POWER,
                                " and ",
                                Setting.SLIDING_MEDIAN,
                                " (or ",
                                Setting.TEMPORAL_MEDIAN,
                                "), with several times as many frames as a filament stays in one place."),
                        Doubts.ALL);
    }
}
