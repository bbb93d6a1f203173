package myosintracker.refined.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.refined.estimate.WalkingLimit;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;

/** Where nothing was found to walk: what could not have been detected. No movie rules out a walk that is slow enough. */
public final class UnseenWalking implements Check<Run> {
    /** With such a hint of walking, or room for so much, the diffusivities may hold some. */
    private static final double HINT_SIGMAS = 2.5;

    private static final double LARGE_SHARE = 0.2;

    @Override
    public boolean appliesTo(Run run) {
        return run.figure(Headline.PROCESSIVE_FRACTION) >= 0;
    }

    @Override
    public Finding examine(Run run) {
        Estimate fraction = run.statistics().estimate(Headline.PROCESSIVE_FRACTION);
        Finding finding = Finding.of("unseen_walking", "Walking was seen, so it could be detected")
                .and("processive_fraction", fraction.value());
        if (fraction.value() > 0) {
            return finding;
        }
        WalkingLimit hidden = WalkingLimit.of(run.included());
        double slowestUmS = hidden.slowestSpeedUmS();
        boolean mayHideMuch =
                hidden.sigmas() > HINT_SIGMAS || Double.isFinite(slowestUmS) && hidden.upperShare() > LARGE_SHARE;
        String limit = Double.isInfinite(slowestUmS)
                ? "the tracks are too few, too short or too round to rule any out."
                : "walking slower than " + Numbers.rounded(slowestUmS, 2) + " µm/s could not have been. Runs of "
                        + Numbers.exact(WalkingLimit.RUN_S) + " s at " + Numbers.exact(WalkingLimit.SPEED_UM_S)
                        + " µm/s or faster could take up to " + Numbers.percent(fraction.high()) + " of the time.";
        return finding.and("upper_limit_of_fraction", fraction.high())
                .and("slowest_detectable_um_s", slowestUmS)
                .failsIf(
                        true,
                        Message.of("No walking was detected, but " + limit),
                        Message.of(
                                "Report the fraction as an upper limit. More signal, and more or longer tracks, lower it."),
                        mayHideMuch ? Doubts.union(Doubts.TRANSLATION, Doubts.ROTATION) : Doubts.WALKING);
    }
}
