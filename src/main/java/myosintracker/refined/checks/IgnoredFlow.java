package myosintracker.refined.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.refined.states.NetworkFlow;
import myosintracker.settings.Setting;

/** Whether a flow that the user has left in the tracks is there. */
public final class IgnoredFlow implements Check<Run> {
    @Override
    public boolean appliesTo(Run run) {
        return run.settings().isOn(Setting.IGNORE_FLOW);
    }

    @Override
    public Finding examine(Run run) {
        NetworkFlow flow = new NetworkFlow(
                run.included().stream().map(one -> one.track().asLinked()).toList(), run.movie());
        return Finding.of("flow", "The network does not flow")
                .failsIf(
                        flow.isSuggested(),
                        Message.of("Neighbouring filaments move together, as on a network that flows."),
                        Message.of("Leave out ", Setting.IGNORE_FLOW, ", and the flow is measured and subtracted."),
                        Doubts.TRANSLATION);
    }
}
