package myosintracker.checks.tracks;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import myosintracker.checks.Chart;
import myosintracker.common.Samples;
import myosintracker.statistics.Filament;

/** One value for each of a sample of the included tracks, with a weight. Tracks without the value are left out. */
public final class TrackValues {
    private static final int BINS = 60;
    private static final int MOST_SPOTS = 20_000;

    private final double[] values;
    private final double[] weights;

    public TrackValues(Run run, ToDoubleFunction<Filament> value, ToDoubleFunction<Filament> weight) {
        List<Filament> sample = run.sample(MOST_SPOTS);
        values = sample.stream().mapToDouble(value).toArray();
        weights = sample.stream().mapToDouble(weight).toArray();
    }

    public double median() {
        return Samples.median(
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray());
    }

    public double shareBelow(double limit) {
        double below = 0;
        double all = 0;
        for (int index = 0; index < values.length; index++) {
            below += values[index] < limit ? weights[index] : 0;
            all += Double.isNaN(values[index]) ? 0 : weights[index];
        }
        return below / all;
    }

    /** The cumulative share up to some value, with a mark under which the values count against the check. */
    public Chart chart(String title, String caption, String label, double upTo, String markName, double mark) {
        return new Chart(
                title,
                caption,
                label,
                "Share below",
                Chart.Series.of(
                        "",
                        Chart.Role.TRACE,
                        0,
                        BINS + 1,
                        bin -> new Chart.Point(bin * upTo / BINS, shareBelow(bin * upTo / BINS))),
                new Chart.Series(
                        markName, Chart.Role.REFERENCE, List.of(new Chart.Point(mark, 0), new Chart.Point(mark, 1))));
    }
}
