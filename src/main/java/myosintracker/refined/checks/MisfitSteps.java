package myosintracker.refined.checks;

import java.util.Objects;
import myosintracker.checks.Chart;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;

/** Whether the steps fit the states of the model. */
public final class MisfitSteps implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.04;

    @Override
    public Finding examine(Run run) {
        Run.PointValue misfits =
                (filament, point) -> point + 1 < filament.track().size()
                        ? Objects.requireNonNull(filament.motion().inference()).misfit(point)
                        : Double.NaN;
        double share = run.meanOverPoints(misfits);
        return Finding.of("misfit_steps", "The steps fit the states of the model")
                .atMost("share_fitting_no_state", share, TOLERATED_SHARE)
                .shownBy(new Chart(
                        "Steps that fit no state",
                        "Each counts by its probability.",
                        "Time (s)",
                        "Share of the steps",
                        run.overTime(misfits),
                        Chart.Series.level("limit", TOLERATED_SHARE, 0, run.durationS())))
                .orElse(
                        Message.of(
                                Numbers.percent(share)
                                        + " of the steps fit no state. The links are wrong, or the filaments move in a way that the model lacks."),
                        Message.of(
                                "Look at the overlay. If tracks hop between filaments, lower ",
                                run.settings().stated(Setting.MAX_STEP),
                                "."),
                        Doubts.union(Doubts.TRANSLATION, Doubts.ROTATION));
    }
}
