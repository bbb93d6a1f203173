package myosintracker.published.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.settings.Setting;
import myosintracker.statistics.State;

/** Whether a D that was measured on the movie itself includes walking. It yields to {@link AssumedDiffusivity}. */
public final class AutomaticDiffusivity implements Check<Run> {

    @Override
    public boolean appliesTo(Run run) {
        return Double.isNaN(run.settings().number(Setting.DIFFUSIVITY))
                && new AssumedDiffusivity().examine(run).passed();
    }

    @Override
    public Finding examine(Run run) {
        return Finding.of("automatic_diffusivity", "The D that was measured for the threshold holds no walking")
                .and("assumed_um2_s", run.thresholdDiffusivityUm2S())
                .failsIf(
                        run.statistics().curves(State.ALL).bendsUpwards(),
                        Message.of(
                                run.settings().stated(Setting.DIFFUSIVITY),
                                " measured D on a movie with processive motion, so it is too high and runs are missed."),
                        Message.of(
                                "Set it from your least processive movie, or use ", Setting.METHOD.at("refined"), "."),
                        Doubts.WALKING);
    }
}
