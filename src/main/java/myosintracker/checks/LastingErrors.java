package myosintracker.checks;

import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.motion.ErrorMemory;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;

/**
 * Whether localisation errors last from frame to frame, and so look like diffusion. The diffusivities allow for that,
 * by a yardstick that is good to about a half; so they are doubted where the allowance is large.
 */
public final class LastingErrors implements Check<Run> {
    private static final double TOLERATED_ALLOWANCE = 0.25;
    private static final int PLOTTED_LAGS = 6;

    private enum Sum {
        WINDOWS,
        SQUARED_CHANGES_PX2
    }

    @Override
    public boolean appliesTo(Run run) {
        return run.figure(Headline.DIFFUSIVITY) > 0;
    }

    @Override
    public Finding examine(Run run) {
        FreeMotion position = run.freePositions();
        Effect inPosition = lasting(position).over(run.diffusionPx2());
        Effect inAngle = lasting(new FreeMotion(run, FreeMotion.Coordinate.ANGLE, 2))
                .over(2 * run.figure(Headline.ANGULAR_DIFFUSIVITY) * run.frameS());
        return Finding.of("noise_memory", "Localisation errors that last add little to the diffusivities")
                .and("memory_of_errors", position.errorMemory().value())
                .atMost("lasting_errors_over_diffusion", inPosition, TOLERATED_ALLOWANCE)
                .atMost("lasting_errors_over_rotation", inAngle, TOLERATED_ALLOWANCE)
                .shownBy(chart(run))
                .orElse(
                        Message.of(
                                "The errors of the fits last for several frames, as under speckle or a swaying background, and look like diffusion."
                                        + " They may be up to "
                                        + Numbers.percent(
                                                inAngle.value() > inPosition.value()
                                                        ? inAngle.value()
                                                        : inPosition.value())
                                        + " of it, which can be taken off only roughly."),
                        Message.of("Steady the background, raise the contrast, or leave more time between frames."),
                        Doubts.union(
                                Doubts.when(inPosition.exceeds(TOLERATED_ALLOWANCE), Doubts.DIFFUSION),
                                Doubts.when(inAngle.exceeds(TOLERATED_ALLOWANCE), Doubts.ROTATION)));
    }

    private static Chart chart(Run run) {
        Jackknife<Sum> sums = Jackknife.of(run.included(), Sum.class, PLOTTED_LAGS, LastingErrors::addLengthChanges);
        return new Chart(
                "Memory of the errors",
                "The mean-squared change of the fitted length, which errs like the position but does not diffuse.",
                "Lag (frames)",
                "Change of the length (px²)",
                Chart.Series.of(
                        "measured",
                        Chart.Role.POINTS,
                        1,
                        PLOTTED_LAGS + 1,
                        lag -> sums.effect(own -> meanSquarePx2(own, lag)).at(lag)),
                Chart.Series.level("errors new in each frame", meanSquarePx2(sums.totals(), 1), 1, PLOTTED_LAGS));
    }

    private static double meanSquarePx2(Sums<Sum> sums, int lag) {
        return sums.of(Sum.SQUARED_CHANGES_PX2, lag) / sums.of(Sum.WINDOWS);
    }

    private static void addLengthChanges(Filament filament, Sums<Sum> into) {
        double[] changesPx = new double[PLOTTED_LAGS + 1];
        for (int first = 0; first + PLOTTED_LAGS < filament.track().size(); first++) {
            for (int lag = 1; lag <= PLOTTED_LAGS; lag++) {
                changesPx[lag] = changesPx[lag - 1] + ErrorMemory.lengthChange(filament.track(), first + lag - 1);
            }
            if (!Double.isNaN(changesPx[PLOTTED_LAGS])) {
                into.add(Sum.WINDOWS, 1);
                for (int lag = 1; lag <= PLOTTED_LAGS; lag++) {
                    into.add(Sum.SQUARED_CHANGES_PX2, lag, changesPx[lag] * changesPx[lag]);
                }
            }
        }
    }

    /** By whichever yardstick shows them more surely. */
    private static Effect lasting(FreeMotion free) {
        Effect byLength = free.lastingByLength();
        Effect byStatedErrors = free.lastingByStatedErrors();
        return byLength.value() - byLength.error() > byStatedErrors.value() - byStatedErrors.error()
                ? byLength
                : byStatedErrors;
    }
}
