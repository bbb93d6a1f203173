package myosintracker.published.checks;

import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.network.actin.OnActin;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;

/** The published run length is a plain mean of runs, however they end. */
public final class RunsEndWithFibres implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.15;

    @Override
    public boolean appliesTo(Run run) {
        return endings(run).length > 0;
    }

    @Override
    public Finding examine(Run run) {
        double share = Samples.mean(endings(run));
        return Finding.of("runs_end_with_fibres", "Few runs are cut short by the end of their fibre")
                .atMost("share_ending_with_fibre", share, TOLERATED_SHARE)
                .orElse(
                        Message.of(
                                Numbers.percent(share)
                                        + " of the walking tracks end where their fibre does, so the run length is that of these fibres and not of the motor."),
                        Message.of("Use ", Setting.METHOD.at("refined"), ", which censors them."),
                        Set.of(Headline.RUN_LENGTH));
    }

    /** For each walking track whose actin is known, 1 if it ends with its fibre. */
    private static double[] endings(Run run) {
        return Samples.defined(
                run.statistics().included(),
                filament -> filament.motion().processivePoints() > 0
                        ? OnActin.endsWithFibre(filament.track())
                        : Double.NaN);
    }
}
