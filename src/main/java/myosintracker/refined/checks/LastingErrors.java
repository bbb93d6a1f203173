package myosintracker.refined.checks;

import java.util.List;
import myosintracker.checks.Chart;
import myosintracker.checks.Check;
import myosintracker.checks.Effect;
import myosintracker.checks.Finding;
import myosintracker.checks.Shift;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.refined.estimate.DiffusionEstimator;
import myosintracker.refined.states.ErrorMemory;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.resampling.Jackknife;
import myosintracker.statistics.resampling.Tally;

/**
 * Whether localisation errors last from frame to frame, and so look like diffusion. The diffusivities allow for that,
 * by a yardstick that is good to about a half; so they are doubted where the allowance is large.
 */
public final class LastingErrors implements Check<Run> {
    private static final double UNSURE_SHARE = 0.5;
    private static final int MOST_SPOTS = 20_000;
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
        List<Filament> sample = run.sample(MOST_SPOTS);
        DiffusionEstimator estimator = new DiffusionEstimator(run.statistics().bootstrapOf(sample));
        Shift position = unsure(run, Headline.DIFFUSIVITY, estimator.allowance(DiffusionEstimator.Coordinate.POSITION));
        Shift angle =
                unsure(run, Headline.ANGULAR_DIFFUSIVITY, estimator.allowance(DiffusionEstimator.Coordinate.ANGLE));
        return Finding.of("noise_memory", "Localisation errors that last add little to the diffusivities")
                .and(
                        "memory_of_errors",
                        ErrorMemory.of(sample.stream().map(Filament::track).toList()))
                .atMost(
                        "lasting_errors_over_diffusion",
                        position.share() / UNSURE_SHARE,
                        position.limit() / UNSURE_SHARE)
                .atMost("lasting_errors_over_rotation", angle.share() / UNSURE_SHARE, angle.limit() / UNSURE_SHARE)
                .shownBy(chart(run))
                .orElse(
                        Message.of(
                                "The errors of the fits last for several frames, as under speckle or a swaying background, and look like diffusion. That can be taken off only roughly."),
                        Message.of("Steady the background, raise the contrast, or leave more time between frames."),
                        List.of(position, angle));
    }

    private static Shift unsure(Run run, Headline figure, double allowance) {
        return run.shiftEitherWay(figure, UNSURE_SHARE * allowance / run.figure(figure));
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
                        lag -> Effect.of(sums, own -> meanSquarePx2(own, lag)).at(lag)),
                Chart.Series.level("errors new in each frame", meanSquarePx2(sums.totals(), 1), 1, PLOTTED_LAGS));
    }

    private static double meanSquarePx2(Tally<Sum> sums, int lag) {
        return sums.sum(Sum.SQUARED_CHANGES_PX2, lag) / sums.sum(Sum.WINDOWS);
    }

    private static void addLengthChanges(Filament filament, Tally<Sum> into) {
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
}
