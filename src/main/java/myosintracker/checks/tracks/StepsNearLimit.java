package myosintracker.checks.tracks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.settings.Setting;

/** Whether the linker's longest step leaves room for the real ones. */
final class StepsNearLimit implements Check<Run> {
    private static final double NEAR = 0.8;
    private static final double MANY = 0.1;
    private static final double FEW_STEPS = 30;

    @Override
    public Finding examine(Run run) {
        double nearPx = NEAR * run.settings().number(Setting.MAX_STEP);
        long steps = run.stepsPx().count();
        double share = (double) run.stepsPx().filter(stepPx -> stepPx > nearPx).count() / steps;
        return Finding.of("steps_near_limit", "The longest step allowed leaves room for the real ones")
                .atMost("share_near_limit", share, MANY)
                .and("steps", steps)
                .failsIf(
                        share > MANY && steps > FEW_STEPS,
                        Message.of(
                                "Many steps come close to ",
                                run.settings().stated(Setting.MAX_STEP),
                                ", so longer ones are probably cut."),
                        Message.of("Raise it."),
                        Doubts.ALL);
    }
}
