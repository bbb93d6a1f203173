package myosintracker.checks;

import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.statistics.LagCurves;
import myosintracker.statistics.State;

/** Whether the D that set the processive threshold suits the movie. */
public final class AssumedDiffusivity implements Check<Run> {
    private static final double TOLERATED_RATIO = 2;

    @Override
    public Finding examine(Run run) {
        double diffusiveUm2S = diffusivityUm2S(run, State.DIFFUSIVE);
        boolean overWholeTracks = Double.isNaN(diffusiveUm2S);
        double measuredUm2S = overWholeTracks ? diffusivityUm2S(run, State.ALL) : diffusiveUm2S;
        double assumedUm2S = run.thresholdDiffusivityUm2S();
        double ratio = measuredUm2S / assumedUm2S;
        return Finding.of("assumed_diffusivity", "The D behind the processive threshold suits the movie")
                .and("measured_um2_s", measuredUm2S)
                .within("measured_over_assumed", ratio, 1 / TOLERATED_RATIO, TOLERATED_RATIO)
                .failsIf(
                        ratio > TOLERATED_RATIO || ratio < 1 / TOLERATED_RATIO,
                        Message.of("D measured here, " + Numbers.rounded(measuredUm2S, 2) + " µm²/s over "
                                + (overWholeTracks ? "whole tracks" : "the diffusive stretches") + ", is far from the "
                                + Numbers.rounded(assumedUm2S, 2) + " µm²/s that set the processive threshold."),
                        Message.of(
                                "Set ",
                                Setting.DIFFUSIVITY,
                                " from your least processive movie, or use ",
                                Setting.METHOD.at("refined"),
                                "."),
                        Doubts.WALKING);
    }

    private static double diffusivityUm2S(Run run, State state) {
        return run.statistics()
                .curves(state)
                .diffusivity(LagCurves.Curve.MSD)
                .estimate()
                .value();
    }
}
