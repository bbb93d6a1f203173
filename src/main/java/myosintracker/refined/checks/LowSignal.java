package myosintracker.refined.checks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Effect;
import myosintracker.checks.Finding;
import myosintracker.checks.Shift;
import myosintracker.checks.tracks.Run;
import myosintracker.checks.tracks.TrackValues;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;

/**
 * Whether the filaments stand well above the detection limit. Where many are near it, others are under it and go
 * uncounted. What the noise does to the other figures shows in how they differ from those of the brighter half.
 */
public final class LowSignal implements Check<Run> {
    /** Of the significance that a new rod needs. */
    private static final double NEAR = 2;

    private static final double TOLERATED_SHARE = 0.2;

    /** Beyond this a third of the brighter half is near the limit too, and it vouches for nothing. */
    private static final double HOPELESS_SHARE = 2.0 / 3;

    /** Noise then harms what is read from the sizes of steps and turns, and hardly the times and the fractions. */
    private static final Set<Headline> FROM_NOISY_STEPS = Doubts.union(
            Doubts.union(Doubts.DIFFUSION, Doubts.ROTATION),
            Set.of(Headline.LANDING_RATE, Headline.PROCESSIVE_SPEED, Headline.RUN_LENGTH));

    /** The plot runs to this many times the median. */
    private static final double PLOTTED_MEDIANS = 2.5;

    @Override
    public boolean appliesTo(Run run) {
        return run.hasRods();
    }

    @Override
    public Finding examine(Run run) {
        TrackValues signals = new TrackValues(
                run, filament -> Samples.median(filament.track().spots(), LowSignal::signalToNoise), filament -> 1);
        double nearLimit = NEAR * run.settings().number(Setting.SIGNIFICANCE);
        double share = signals.shareBelow(nearLimit);
        List<Shift> shifts = share > TOLERATED_SHARE ? shifts(run) : List.of();
        return Finding.of("low_signal", "The filaments stand well above the detection limit")
                .and("usual_signal_to_noise", signals.median())
                .atMost("share_near_limit", share, TOLERATED_SHARE)
                .shownBy(signals.chart(
                        "Signal of the tracks",
                        "Of a whole rod, from the error of its fit.",
                        "Signal to noise (σ)",
                        PLOTTED_MEDIANS * signals.median(),
                        "near the limit",
                        nearLimit))
                .orElse(
                        Message.of(
                                Numbers.percent(share) + " of the tracks have less than twice the signal of ",
                                run.settings().stated(Setting.SIGNIFICANCE),
                                ", so fainter filaments are missed and the landing rate is too low."
                                        + Shift.sizes(shifts)
                                        + (share > HOPELESS_SHARE
                                                ? " Even the brighter tracks are too noisy to vouch for the diffusivities, the speed and the runs."
                                                : "")),
                        Message.of(
                                "Use more light or longer exposures, or average groups of frames that do not overlap."),
                        Doubts.union(
                                share > HOPELESS_SHARE ? FROM_NOISY_STEPS : Set.of(Headline.LANDING_RATE),
                                Shift.doubts(shifts)));
    }

    /** Those beyond chance. A track is judged as it lands, since one that stays longer may fade more. */
    private static List<Shift> shifts(Run run) {
        ToDoubleFunction<Filament> signal =
                filament -> signalToNoise(filament.track().spot(0))
                        + signalToNoise(filament.track()
                                .spot(Math.min(1, filament.track().size() - 1)));
        double median = Samples.median(run.included(), signal);
        List<Shift> shifts = new ArrayList<>();
        new EnumMap<>(run.statistics()
                        .figuresOf(run.included().stream()
                                .filter(filament -> signal.applyAsDouble(filament) >= median)
                                .toList()))
                .forEach((figure, evidence) -> {
                    Estimate all = run.statistics().estimate(figure);
                    Estimate bright = evidence.get().estimate();
                    // The whole differs from half of it by about its own standard error.
                    if (new Effect(Math.abs(all.value() - bright.value()), all.standardError()).exceeds(0)) {
                        shifts.add(run.shift(figure, all.value() / bright.value() - 1));
                    }
                });
        return shifts;
    }

    /** A Gaussian ridge of width b is placed to within √2 b over its signal to noise. */
    private static double signalToNoise(Spot spot) {
        return Math.sqrt(2) * spot.bPx() / spot.get(Measurement.ACROSS_ERROR_PX);
    }
}
