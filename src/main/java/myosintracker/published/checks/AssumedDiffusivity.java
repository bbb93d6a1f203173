package myosintracker.published.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Effect;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;

/** Whether the D that set the processive threshold suits the movie. */
public final class AssumedDiffusivity implements Check<Run> {
    private static final double TOLERATED_RATIO = 2;

    @Override
    public Finding examine(Run run) {
        Effect across = AcrossDiffusion.of(run).diffusivityUm2S();
        double assumedUm2S = run.thresholdDiffusivityUm2S();
        Effect ratio = across.over(assumedUm2S);
        return Finding.of("assumed_diffusivity", "The D behind the processive threshold suits the movie")
                .and("across_the_axes_um2_s", across.value())
                .within(
                        "measured_over_assumed",
                        ratio.value(),
                        ratio.lowerLimit(1, 1 / TOLERATED_RATIO),
                        ratio.upperLimit(1, TOLERATED_RATIO))
                .orElse(
                        Message.of("D measured across the filaments' axes, "
                                + Numbers.rounded(Math.max(0, across.value()), 2) + " µm²/s, is far from the "
                                + Numbers.rounded(assumedUm2S, 2) + " µm²/s that set the processive threshold, so "
                                + (ratio.value() > 1 ? "diffusion passes for walking." : "runs are missed.")),
                        Message.of(
                                "Set ",
                                Setting.DIFFUSIVITY,
                                " from your least processive movie, or use ",
                                Setting.METHOD.at("refined"),
                                "."),
                        Doubts.WALKING);
    }
}
