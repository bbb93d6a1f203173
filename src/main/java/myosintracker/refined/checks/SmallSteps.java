package myosintracker.refined.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;

/**
 * Whether diffusion shows beside the errors. D is what is left of a squared step when they are taken off. Where that is
 * a small part, a little hidden walking or a few lasting errors can multiply it, and the interval knows nothing of those.
 */
public final class SmallSteps implements Check<Run> {
    private static final double LEAST_SHARE = 0.2;

    @Override
    public boolean appliesTo(Run run) {
        return run.figure(Headline.DIFFUSIVITY) > 0 && run.hasRods();
    }

    @Override
    public Finding examine(Run run) {
        double share = run.diffusionPx2()
                / (run.diffusionPx2() + 2 * FreeMotion.ofPositions(run).statedVariance());
        return Finding.of("small_steps", "Diffusion shows beside the errors of the positions")
                .atLeast("diffusion_over_squared_step", share, LEAST_SHARE)
                .orElse(
                        Message.of(
                                "Only " + Numbers.percent(share)
                                        + " of a squared diffusive step is motion, and the rest is error. D may then be too high, even several times."),
                        Message.of("Use more light, or lengthen the steps with ", Setting.AVERAGE_FRAMES, "."),
                        Doubts.DIFFUSION);
    }
}
