package myosintracker.refined.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.statistics.Headline;
import myosintracker.track.Measurement;

/** Whether a run carries a filament clearly farther than diffusion and noise do in the same time. */
public final class WeakWalking implements Check<Run> {
    private static final double LEAST_CLEARANCE = 3;
    private static final double FEWEST_STEPS = 3;

    @Override
    public boolean appliesTo(Run run) {
        return run.figure(Headline.PROCESSIVE_FRACTION) > 0;
    }

    @Override
    public Finding examine(Run run) {
        double runUm = run.figure(Headline.RUN_LENGTH);
        double runFrames = runUm / run.figure(Headline.PROCESSIVE_SPEED) / run.frameS();
        double errorPx2 = run.meanOverPoints(
                (filament, point) -> filament.track().spot(point).statedVariance(Measurement.ALONG_ERROR_PX));
        // Along one axis, and with the errors at both ends.
        double scatterPx = Math.sqrt(run.diffusionPx2() / 2 * runFrames + 2 * errorPx2);
        double clearance = runUm / run.pixelUm() / scatterPx;
        return Finding.of("weak_walking", "Runs stand out from diffusion")
                .atLeast("run_length_over_scatter", clearance, LEAST_CLEARANCE)
                .atLeast("steps_in_a_run", runFrames, FEWEST_STEPS)
                .orElse(
                        Message.of(
                                "The usual run lasts " + Numbers.rounded(runFrames, 2) + " frames, and goes "
                                        + Numbers.rounded(clearance, 2)
                                        + " times as far as diffusion and noise would. Slow or brief runs are then missed, or counted as diffusion."),
                        Message.of(
                                runFrames < FEWEST_STEPS
                                        ? "Film faster."
                                        : "Compare only movies that were taken alike, and expect the speed to be high and the fraction low."),
                        Doubts.TRANSLATION);
    }
}
