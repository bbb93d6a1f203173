package myosintracker.checks.tracks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.track.Axis;

/**
 * Whether the objects are long enough to have an axis and a head.
 *
 * @param walkingNeedsAxis whether the method finds walking only along an axis
 */
public record RoundObjects(boolean walkingNeedsAxis) implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.15;
    private static final double MOST_PLOTTED = 4;

    @Override
    public boolean appliesTo(Run run) {
        return !run.included().isEmpty();
    }

    @Override
    public Finding examine(Run run) {
        TrackValues elongations = new TrackValues(
                run,
                filament -> Axis.elongation(filament.track()),
                filament -> filament.track().size());
        double share = elongations.shareBelow(Axis.LEAST_ELONGATION);
        return Finding.of("round_objects", "The objects have an axis")
                .atMost("share_round", share, TOLERATED_SHARE)
                .shownBy(elongations.chart(
                        "Elongation",
                        "Each track counts by its spots.",
                        "Length over width (a / b)",
                        MOST_PLOTTED,
                        "round below",
                        Axis.LEAST_ELONGATION))
                .orElse(
                        Message.of(Numbers.percent(share)
                                + " of the spots are round. They have no axis or head, so their angles are noise"
                                + (walkingNeedsAxis ? ", and if they walk, it counts as diffusion." : ".")),
                        walkingNeedsAxis
                                ? Message.of(
                                        "Ignore the orientations. For the directed motion of round objects, use ",
                                        Setting.METHOD.at("paper"),
                                        ".")
                                : Message.of("Ignore the orientations."),
                        Doubts.union(Doubts.ROTATION, Doubts.when(walkingNeedsAxis, Doubts.WALKING)));
    }
}
