package myosintracker.checks.tracks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;

/** Whether the bootstrap has enough tracks. Too few blur the intervals, but bias no figure. */
final class FewTracks implements Check<Run> {
    private static final double FEW = 30;

    @Override
    public boolean appliesTo(Run run) {
        return !run.statistics().included().isEmpty();
    }

    @Override
    public Finding examine(Run run) {
        int included = run.statistics().included().size();
        return Finding.of("few_tracks", "There are enough tracks to resample")
                .atLeast("included_tracks", included, FEW)
                .orElse(
                        Message.of("Only " + included
                                + " tracks are included, so the uncertainties are themselves rough."),
                        Message.NONE,
                        Doubts.NONE);
    }
}
