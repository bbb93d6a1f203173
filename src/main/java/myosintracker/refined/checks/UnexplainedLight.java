package myosintracker.refined.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.track.Observations;

/** Whether the rods account for what stands out of the noise. Other light pulls on their fits, and passes for rods. */
public final class UnexplainedLight implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.025;

    /** Up to this share may be in the rings of the blur, which move with their rod and so do no harm. */
    private static final double RING_SHARE = 0.4;

    /** The usual rod's signal to noise at which its rings begin to stand out, and that at which they wholly do. */
    private static final double RINGS_APPEAR = 20;

    private static final double RINGS_COMPLETE = 80;

    @Override
    public boolean appliesTo(Run run) {
        return run.observations().isPresent() && !run.included().isEmpty();
    }

    @Override
    public Finding examine(Run run) {
        Observations seen = run.observations().orElseThrow();
        double share = seen.unexplainedShare();
        double ringsShown = (seen.signalToNoise() - RINGS_APPEAR) / (RINGS_COMPLETE - RINGS_APPEAR);
        double limit = TOLERATED_SHARE + (ringsShown > 0 ? RING_SHARE * Math.min(1, ringsShown) : 0);
        return Finding.of("unexplained_light", "Rods account for the light")
                .needingMovie()
                .atMost("share_unexplained", share, limit)
                .orElse(
                        Message.of(
                                "No rod accounts for " + Numbers.percent(share)
                                        + " of the light that stands out of the noise. There are other objects, objects of the other sign, or a restless background."),
                        Message.of(
                                "Look at the overlay. Crop the other objects out, or subtract the background, as by ",
                                Setting.TEMPORAL_MEDIAN,
                                "."),
                        Doubts.ALL);
    }
}
