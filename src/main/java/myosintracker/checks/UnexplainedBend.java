package myosintracker.checks;

import myosintracker.common.Message;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;

/** Whether the MSD bends although nothing was found to walk. */
public final class UnexplainedBend implements Check<Run> {

    @Override
    public Finding examine(Run run) {
        double fraction =
                run.statistics().estimate(Headline.PROCESSIVE_FRACTION).value();
        return Finding.of("unexplained_bend", "Where nothing walks, the MSD is straight")
                .and("processive_fraction", fraction)
                .failsIf(
                        fraction == 0 && run.statistics().curves(State.ALL).bendsUpwards(),
                        Message.of(
                                "Nothing walks along its own axis, yet the MSD bends upwards: the sample drifts, or the objects are too round to show an axis."),
                        Message.of("Try ", Setting.SUBTRACT_DRIFT, ", or ", Setting.METHOD.at("paper"), "."),
                        Doubts.TRANSLATION);
    }
}
