package myosintracker.published.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;

/** Whether many tracks end by leaving the field. */
public final class BorderEndings implements Check<Run> {
    private static final double MANY = 0.1;

    @Override
    public Finding examine(Run run) {
        double share = run.statistics().shareEndingAtBorder().estimate().value();
        return Finding.of("border_endings", "Few tracks end by leaving the field")
                .atMost("share_ending_at_border", share, MANY)
                .orElse(
                        Message.of(
                                Numbers.percent(share)
                                        + " of the tracks end at the border (the paper: under 4%), so dwell times come out short."),
                        Message.of("Use a larger field, or ", Setting.METHOD.at("refined"), ", which censors them."),
                        Doubts.DURATIONS);
    }
}
