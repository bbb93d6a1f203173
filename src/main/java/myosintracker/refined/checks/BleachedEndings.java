package myosintracker.refined.checks;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.statistics.Correction;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.dwell.Bleaching;

/** Whether bleaching can be told from leaving, and how much of the corrected figures was not seen but foretold. */
public final class BleachedEndings implements Check<Run> {
    /** By how much the part that was not seen may differ from what the fit expects of it. */
    private static final double TAIL_ERROR = 0.3;

    private static final double TOLERATED_ERROR = 0.15;

    @Override
    public boolean appliesTo(Run run) {
        return !run.statistics().corrections().isEmpty()
                || !run.included().isEmpty()
                        && run.observations()
                                .filter(seen -> seen.shotNoise() > 0)
                                .isPresent();
    }

    @Override
    public Finding examine(Run run) {
        Finding finding = Finding.of("bleaching", "Bleaching is told from leaving, and most of each stay is seen");
        Bleaching bleaching = run.statistics().survival().bleaching();
        if (bleaching.kind() == Bleaching.Kind.NONE) {
            return finding.failsIf(
                    true,
                    Message.of(
                            "These fluorescent filaments do not fade, so if they go out in one step, as a single dye does, dwell times and runs"
                                    + " are too short. That cannot be told from leaving."),
                    Message.of(
                            "Measure how long immobilised ones last under the same light, and give that as ",
                            Setting.BLEACH_TIME,
                            "."),
                    Doubts.NONE);
        }
        finding = finding.and("bleach_time_s", bleaching.timeS());
        List<String> sizes = new ArrayList<>();
        Set<Headline> doubted = EnumSet.noneOf(Headline.class);
        for (Correction correction : run.statistics().corrections()) {
            Estimate corrected = run.statistics().estimate(correction.figure());
            if (corrected.isDefined() && !Double.isNaN(correction.unseenShare())) {
                double halfWidth = (corrected.high() - corrected.low()) / 2 / corrected.value();
                double mostUnseen = Math.max(TOLERATED_ERROR, halfWidth) / TAIL_ERROR;
                finding = finding.atMost(
                        "unseen_share_of_" + correction.figure().stem(), correction.unseenShare(), mostUnseen);
                if (correction.unseenShare() > mostUnseen) {
                    doubted.add(correction.figure());
                    sizes.add(Numbers.percent(correction.unseenShare()) + " of the "
                            + correction.figure().label().toLowerCase(Locale.ROOT) + " is extrapolated, so it may be "
                            + Numbers.percent(TAIL_ERROR * correction.unseenShare()) + " short or long");
                }
            }
        }
        return finding.orElse(
                Message.of("Filaments bleach in " + Numbers.rounded(bleaching.timeS(), 2)
                        + " s, and many are lost while bound: " + String.join("; ", sizes) + "."),
                Message.of("Expose them less often, add an oxygen scavenger, or use a brighter label."),
                doubted);
    }
}
