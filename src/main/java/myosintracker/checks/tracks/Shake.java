package myosintracker.checks.tracks;

import myosintracker.checks.Chart;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;

/** Whether the stage shakes. That lengthens every step, and blurs the states, but cancels in the slope of an MSD. */
final class Shake implements Check<Run> {
    /** Of the mean square of a diffusive step. */
    private static final double TOLERATED_SHARE = 0.5;

    /** A step between two independent places has this many times their variance in x or y. */
    private static final double STEP_OVER_PLACE = 4;

    @Override
    public Finding examine(Run run) {
        StageMotion stage = run.stage();
        double shakePx = Math.sqrt(Math.max(0, stage.shakePx2().value()) / STEP_OVER_PLACE);
        return Finding.of("shake", "The stage does not shake")
                .and("shake_px", shakePx)
                .atMost("shake_over_diffusion", stage.shakePx2().over(run.diffusionPx2()), TOLERATED_SHARE)
                .shownBy(new Chart(
                        "Shared steps",
                        "The mean product of the steps of two different filaments. Shake raises it at lag 0 and lowers it at lag 1; drift raises it at all lags.",
                        "Lag (frames)",
                        "Mean product (px²)",
                        Chart.Series.of(
                                "measured",
                                Chart.Role.POINTS,
                                0,
                                Run.STAGE_LAGS + 1,
                                lag -> stage.covariancePx2(lag).at(lag)),
                        Chart.Series.level("steady stage", 0, 0, Run.STAGE_LAGS)))
                .orElse(
                        Message.of("All tracks shake together, by " + Numbers.rounded(shakePx, 2)
                                + " px from frame to frame. That lengthens the steps and blurs the states."),
                        Message.of("Damp the vibration, or register the frames before tracking."),
                        Doubts.TRANSLATION);
    }
}
