package myosintracker.refined.checks;

import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.track.Exclusion;
import myosintracker.track.Spot;

/** Whether much of what was found counts as specks or actin. If that has most of the light, it may be the sample. */
public final class DiscardedObjects implements Check<Run> {
    private static final double UNREMARKABLE_SHARE = 0.25;

    @Override
    public Finding examine(Run run) {
        double specks = run.spotsWith(Set.of(Exclusion.SPECK));
        double actin = run.spotsWith(Set.of(Exclusion.ACTIN));
        double share = (specks + actin) / (specks + actin + run.spotsWith(Set.of(Exclusion.NONE)));
        double discarded = light(run, Exclusion.SPECK) + light(run, Exclusion.ACTIN);
        double lightShare = discarded / (discarded + light(run, Exclusion.NONE));
        return Finding.of("discarded_objects", "Few objects are discarded as specks or actin")
                .atMost("share_of_spots_discarded", share, UNREMARKABLE_SHARE)
                .and("share_of_light_discarded", lightShare)
                .orElse(
                        Message.of(Numbers.percent(share) + " of the spots, with " + Numbers.percent(lightShare)
                                + " of the light, were discarded, most of them as "
                                + (specks > actin ? "round specks." : "faint actin.")),
                        Message.of("Look at the overlay. If they are the sample, use ", Setting.ROUND, "."),
                        Doubts.when(lightShare > 0.5, Doubts.ALL));
    }

    private static double light(Run run, Exclusion reason) {
        return run.filaments().stream()
                .filter(filament -> filament.selection().exclusion() == reason)
                .flatMap(filament -> filament.track().spots().stream())
                .mapToDouble(Spot::integratedContrast)
                .sum();
    }
}
