package myosintracker.checks;

import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;
import myosintracker.settings.Setting;

/** Whether the filaments stand well above the detection limit. Where many are near it, others are under it. */
public final class LowSignal implements Check<Run> {
    /** Of the significance that a new rod needs. */
    private static final double NEAR = 2;

    private static final double TOLERATED_SHARE = 0.2;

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
                                ". Fainter filaments and brief visits are missed, tracks break, and some may be noise."),
                        Message.of(
                                "Use more light or longer exposures, or average groups of frames that do not overlap."),
                        Doubts.ALL);
    }

    /** A Gaussian ridge of width b is placed to within √2 b over its signal to noise. */
    private static double signalToNoise(Spot spot) {
        RodFit rod = spot.rod();
        return rod == null ? Double.NaN : Math.sqrt(2) * spot.bPx() / rod.acrossErrorPx();
    }
}
