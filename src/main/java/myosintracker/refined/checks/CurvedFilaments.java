package myosintracker.refined.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;

/**
 * Whether the filaments are straight. A curved one that glides along its own contour has a centre that cuts the corners
 * and an axis that is not its path, which the states take for diffusion and turning.
 */
public final class CurvedFilaments implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.25;

    @Override
    public boolean appliesTo(Run run) {
        return run.observations().filter(seen -> seen.curvedShare() >= 0).isPresent();
    }

    @Override
    public Finding examine(Run run) {
        double share = run.observations().orElseThrow().curvedShare();
        return Finding.of("curved_filaments", "The filaments are straight")
                .needingMovie()
                .atMost("share_of_light_in_curved_rods", share, TOLERATED_SHARE)
                .orElse(
                        Message.of(
                                Numbers.percent(share)
                                        + " of the light is in filaments that curve by more than the blur, as in a gliding assay."
                                        + " Their centres cut the corners and their tracks break, which passes for diffusion and for leaving."),
                        Message.of("Use a tracker that follows the contour or the tips of a filament."),
                        Doubts.ALL);
    }
}
