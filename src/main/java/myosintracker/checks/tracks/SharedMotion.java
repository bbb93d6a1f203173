package myosintracker.checks.tracks;

import java.util.Set;
import java.util.function.ToIntFunction;
import myosintracker.checks.Chart;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Effect;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.statistics.Headline;

/**
 * Whether the sample drifts, steadily or not, by enough to raise D. With the drift subtracted it judges what remains.
 *
 * @param lastLag the longest lag on which the method's D rests
 * @param statesAllowForIt whether the method takes a slow drift out before it finds the states
 */
public record SharedMotion(ToIntFunction<SettingValues> lastLag, boolean statesAllowForIt) implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.06;

    /** A drift that adds more than this share of D is too large to be taken out for sure. */
    private static final double OVERWHELMING_SHARE = 0.6;

    private static final int MOST_PLOTTED = 500;

    @Override
    public Finding examine(Run run) {
        StageMotion stage = run.stage();
        int lag = Math.min(Run.STAGE_LAGS, lastLag.applyAsInt(run.settings()));
        Effect steady = stage.steadyPx2().over(run.diffusionPx2() / (lag + 1));
        Effect slope = stage.slopePx2(lag);
        // A shake cancels in the slope only on average over the frames.
        double shakeErrorPx2 =
                Math.max(0, stage.shakePx2().value()) / Math.sqrt(run.movie().frames());
        Effect any = new Effect(slope.value(), slope.error() + shakeErrorPx2).over(run.diffusionPx2());
        double share = steady.exceeds(TOLERATED_SHARE) && !any.exceeds(steady.value()) ? steady.value() : any.value();
        boolean wanders = any.exceeds(steady.value() + TOLERATED_SHARE);
        boolean statesHold = statesAllowForIt
                && !wanders
                && share < OVERWHELMING_SHARE
                && new FewTracks().examine(run).passed();
        double stepPx = Math.sqrt(Math.max(0, stage.steadyPx2().value()));
        boolean subtracted = run.settings().isOn(Setting.SUBTRACT_DRIFT);
        return Finding.of("drift", "The sample does not drift")
                .and("steady_step_px", stepPx)
                .atMost("steady_drift_over_diffusion", steady, TOLERATED_SHARE)
                .atMost("any_drift_over_diffusion", any, TOLERATED_SHARE)
                .shownBy(chart(run))
                .orElse(
                        Message.of(
                                subtracted ? "Even with the drift subtracted, the" : "The",
                                " tracks share a motion",
                                wanders
                                        ? " that changes its course"
                                        : " of " + Numbers.rounded(stepPx, 2) + " px per frame",
                                ". It adds " + Numbers.rounded(share * run.diffusivityOf(run.diffusionPx2()), 2)
                                        + " µm²/s to D."),
                        subtracted
                                ? Message.of("Steady the stage, or register the frames before tracking.")
                                : Message.of("If the sample drifts, use ", Setting.SUBTRACT_DRIFT, "."),
                        statesHold ? Set.of(Headline.DIFFUSIVITY) : Doubts.TRANSLATION);
    }

    private static Chart chart(Run run) {
        return new Chart(
                "Shared motion",
                "The mean steps of all tracks, summed. Chance alone makes it wander a little.",
                "Time (s)",
                "Shift (px)",
                trace("x", run.stage().pathPx(true), run.frameS()),
                trace("y", run.stage().pathPx(false), run.frameS()));
    }

    private static Chart.Series trace(String name, double[] pathPx, double frameS) {
        int stride = 1 + pathPx.length / MOST_PLOTTED;
        return Chart.Series.of(
                name,
                Chart.Role.TRACE,
                0,
                pathPx.length / stride,
                index -> new Chart.Point(index * stride * frameS, pathPx[index * stride]));
    }
}
