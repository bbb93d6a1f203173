package myosintracker.published.checks;

import java.util.Set;
import myosintracker.checks.Chart;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Effect;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.resampling.Jackknife;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.Track;

/** Whether the MSD over whole tracks is straight, so that the line through it gives a diffusivity. */
public final class WholeTrackBend implements Check<Run> {
    private static final double LEAST_RATIO = 0.6;
    private static final double MOST_RATIO = 1.3;
    private static final int FEWEST_LAGS = 3;

    private enum Sum {
        PAIRS,
        SQUARES_PX2
    }

    @Override
    public boolean appliesTo(Run run) {
        return run.figure(Headline.DIFFUSIVITY) > 0 && run.settings().integer(Setting.FIT_LAGS) >= FEWEST_LAGS;
    }

    @Override
    public Finding examine(Run run) {
        LagCurves curves = run.statistics().curves(State.ALL);
        int last = curves.fitLags();
        int middle = (last + 1) / 2;
        int[] lags = {1, middle, last};
        Jackknife<Sum> sums = Jackknife.of(
                run.included(), Sum.class, last, (filament, into) -> addSquares(filament.track(), lags, into));
        Effect ratio = Effect.of(sums, own -> slopePx2(own, middle, last) / slopePx2(own, 1, middle));
        boolean rises = ratio.value() > 1;
        return Finding.of("msd_bend", "The MSD over whole tracks is straight")
                .within(
                        "later_over_first_slope",
                        ratio.value(),
                        ratio.lowerLimit(1, LEAST_RATIO),
                        ratio.upperLimit(1, MOST_RATIO))
                .shownBy(new Chart(
                        "MSD over whole tracks",
                        "D is a quarter of the line's slope.",
                        "Lag (s)",
                        "MSD (µm²)",
                        Chart.Series.of(
                                "measured",
                                Chart.Role.POINTS,
                                1,
                                last + 1,
                                lag -> new Chart.Point(curves.lagS(lag), curves.mean(LagCurves.Curve.MSD, lag))),
                        Chart.Series.of(
                                "fit",
                                Chart.Role.REFERENCE,
                                1,
                                last + 1,
                                lag -> new Chart.Point(
                                        curves.lagS(lag), curves.fitted(LagCurves.Curve.MSD, curves.lagS(lag))))))
                .orElse(
                        Message.of(
                                rises
                                        ? "The MSD over whole tracks bends up, so the diffusivities mix diffusion with walking or drift."
                                        : "The MSD over whole tracks bends down: the filaments are tethered or confined, and no one D describes them."),
                        rises
                                ? Message.of(
                                        "Take them from your least processive movie, or use ",
                                        Setting.METHOD.at("refined"),
                                        ".")
                                : Message.of(
                                        "Report the curve in msd.csv, or lower ",
                                        run.settings().stated(Setting.FIT_LAGS),
                                        "."),
                        Doubts.union(Set.of(Headline.DIFFUSIVITY), Doubts.when(rises, Doubts.ROTATION)));
    }

    private static double slopePx2(Tally<Sum> sums, int fromLag, int toLag) {
        return (msdPx2(sums, toLag) - msdPx2(sums, fromLag)) / (toLag - fromLag);
    }

    private static double msdPx2(Tally<Sum> sums, int lag) {
        return sums.sum(Sum.SQUARES_PX2, lag) / sums.sum(Sum.PAIRS, lag);
    }

    private static void addSquares(Track track, int[] lags, Tally<Sum> into) {
        for (int lag : lags) {
            for (int from = 0; from + lag < track.size(); from++) {
                if (track.frame(from + lag) - track.frame(from) == lag) {
                    into.add(Sum.PAIRS, lag, 1);
                    into.add(Sum.SQUARES_PX2, lag, track.squaredDistancePx2(from, from + lag));
                }
            }
        }
    }
}
