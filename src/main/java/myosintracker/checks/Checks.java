package myosintracker.checks;

import java.util.List;
import myosintracker.common.Workers;

/** Runs a list of checks. */
public final class Checks {
    private Checks() {}

    /** The findings of the checks on the pixels. */
    public static <S> List<Finding> examineFrames(List<Check<S>> checks, S frames) {
        return examine(checks, frames, 1).stream().map(Finding::needingMovie).toList();
    }

    /** A finding for each check that applies. */
    public static <S> List<Finding> examine(List<Check<S>> checks, S subject, int threads) {
        return Workers.map(
                checks.stream().filter(check -> check.appliesTo(subject)).toList(),
                threads,
                check -> check.examine(subject));
    }
}
