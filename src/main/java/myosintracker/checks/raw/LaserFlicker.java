package myosintracker.checks.raw;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;

/** Whether the still pattern keeps its strength. A median removes only its usual strength, and leaves the rest. */
final class LaserFlicker implements Check<RawSample> {
    /** Of the noise. What is left is as wide as a filament, so it is detected long before it equals the noise. */
    private static final double TOLERATED_REST = 0.3;

    @Override
    public boolean appliesTo(RawSample sample) {
        return sample.removesPattern();
    }

    @Override
    public Finding examine(RawSample sample) {
        StillPattern pattern = sample.pattern();
        return Finding.of("laser_flicker", "The correction leaves no flicker")
                .atMost("background_left_over_noise", pattern.flickerOverNoise(), TOLERATED_REST)
                .and("flicker_share", pattern.flickerShare())
                .orElse(
                        Message.of("The background's brightness flickers by "
                                + Numbers.rounded(100 * pattern.flickerShare(), 2) + "%, which leaves speckle of "
                                + Numbers.rounded(pattern.flickerOverNoise(), 2)
                                + " times the noise. It passes for filaments, and hides true ones."),
                        sample.settings().isOn(Setting.NORMALISE_POWER)
                                ? Message.of(
                                        "The counts are not proportional to the laser's power. Set ",
                                        Setting.CAMERA_OFFSET,
                                        " to what the camera reads in the dark, and avoid saturation.")
                                : Message.of("Switch on ", Setting.NORMALISE_POWER, "."),
                        Doubts.ALL);
    }
}
