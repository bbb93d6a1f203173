package myosintracker.checks;

import java.util.DoubleSummaryStatistics;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.linking.Track;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;

/** Drift shows as a mean step that is both significant and large enough to raise D. */
final class SharedMotion implements Check<Run> {

    /** Of the squares: tracks that move independently give 1 on average. */
    private static final double SHIFT_OVER_SCATTER = 12;

    private static final double TOLERATED_RISE = 0.1;

    @Override
    public boolean appliesTo(Run run) {
        return !run.settings().isOn(Setting.SUBTRACT_DRIFT);
    }

    @Override
    public Finding examine(Run run) {
        double xPx = 0;
        double yPx = 0;
        double scatterPx2 = 0;
        for (Filament filament : run.filaments()) {
            Track track = filament.track();
            int last = track.size() - 1;
            xPx += track.xPx(last) - track.xPx(0);
            yPx += track.yPx(last) - track.yPx(0);
            scatterPx2 += track.squaredDistancePx2(0, last);
        }
        DoubleSummaryStatistics squaresPx2 =
                run.stepsPx().map(stepPx -> stepPx * stepPx).summaryStatistics();
        double shiftPx2 = xPx * xPx + yPx * yPx;
        long steps = squaresPx2.getCount();
        double meanStepPx = Math.sqrt(shiftPx2) / steps;
        double riseOfDiffusivity = shiftPx2 / steps * run.settings().integer(Setting.FIT_LAGS) / squaresPx2.getSum();
        return Finding.of("drift", "The sample does not drift")
                .and("shared_step_px", meanStepPx)
                .atMost("relative_rise_of_diffusivity", riseOfDiffusivity, TOLERATED_RISE)
                .failsIf(
                        shiftPx2 > SHIFT_OVER_SCATTER * scatterPx2 && riseOfDiffusivity > TOLERATED_RISE,
                        Message.of("The tracks share a motion of " + Numbers.rounded(meanStepPx, 2) + " px per frame."),
                        Message.of("If the sample drifts, use ", Setting.SUBTRACT_DRIFT, "."),
                        Doubts.TRANSLATION);
    }
}
