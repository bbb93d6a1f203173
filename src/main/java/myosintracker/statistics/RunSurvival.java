package myosintracker.statistics;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;

/** The share of runs that go beyond each distance, by the life-table form of Kaplan and Meier's estimator. */
public final class RunSurvival {
    public record Step(double distanceUm, Estimate surviving) {}

    private static final int BINS = 40;
    /** The curve ends where this share of the runs has ended or been lost. */
    private static final double SHOWN_SHARE = 0.99;

    private static final int TRACKS = 2 * BINS;

    private RunSurvival() {}

    /** Empty where nothing walks. */
    static List<Step> of(Bootstrap tracks, Function<Filament, List<Walk>> runsOf) {
        double binUm = Samples.quantile(
                        tracks.filaments().stream()
                                .flatMap(filament -> runsOf.apply(filament).stream())
                                .mapToDouble(Walk::walkedUm)
                                .toArray(),
                        SHOWN_SHARE)
                / BINS;
        if (!(binUm > 0)) {
            return List.of();
        }
        // For each bin the runs at risk, and then those that end in it.
        Bootstrap.Resamples counts = tracks.sums(TRACKS + 1, (filament, sums) -> {
            List<Walk> runs = runsOf.apply(filament);
            sums[TRACKS] += runs.isEmpty() ? 0 : 1;
            for (Walk run : runs) {
                int last = (int) Math.max(0, run.walkedUm() / binUm);
                for (int bin = 0; bin <= last && bin < BINS; bin++) {
                    sums[bin] += bin == last && run.censored() ? 0.5 : 1;
                    sums[BINS + bin] += bin == last && !run.censored() ? 1 : 0;
                }
            }
        });
        return IntStream.rangeClosed(0, BINS)
                .mapToObj(bins -> new Step(
                        bins * binUm,
                        new Evidence(counts, TRACKS, sums -> surviving(sums, bins), "a processive stretch")
                                .plainEstimate()
                                .asShare()))
                .toList();
    }

    private static double surviving(double[] sums, int bins) {
        double share = 1;
        for (int bin = 0; bin < bins; bin++) {
            share *= sums[bin] > 0 ? 1 - sums[BINS + bin] / sums[bin] : 1;
        }
        return share;
    }
}
