package myosintracker.refined.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Effect;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.statistics.Headline;

/**
 * Whether the positions scatter from frame to frame by more than the fits and the stage explain. Such scatter is either
 * motion that is too quick to follow, which D leaves out, or an error of unknown size, which blurs the states.
 */
public final class ExcessScatter implements Check<Run> {
    /** The stated errors are good to about this factor in variance. */
    private static final double TOLERATED_RATIO = 1.3;

    /** Of what diffusion adds to the MSD in a frame. */
    private static final double TOLERATED_SHARE = 0.15;

    @Override
    public boolean appliesTo(Run run) {
        return run.figure(Headline.DIFFUSIVITY) > 0 && run.hasRods();
    }

    @Override
    public Finding examine(Run run) {
        FreeMotion free = FreeMotion.ofPositions(run);
        Effect fresh = free.freshVariance();
        double explainedPx2 =
                free.statedVariance() + Math.max(0, run.stage().shakePx2().value()) / 2;
        double toleratedPx2 =
                Math.max(TOLERATED_RATIO * explainedPx2, explainedPx2 + TOLERATED_SHARE * run.diffusionPx2());
        return Finding.of("excess_scatter", "The positions scatter no more than the noise explains")
                .and("explained_px2", explainedPx2)
                .atMost("scatter_px2", fresh.value(), fresh.upperLimit(explainedPx2, toleratedPx2))
                .orElse(
                        Message.of("The positions scatter by " + Numbers.rounded(Math.sqrt(fresh.value()), 2)
                                + " px from frame to frame, where the noise explains "
                                + Numbers.rounded(Math.sqrt(explainedPx2), 2)
                                + " px. The background flickers, or the filaments flex or rattle on a short tether."),
                        Message.of("Steady the illumination, or film faster to resolve the motion."),
                        Doubts.DIFFUSION);
    }
}
