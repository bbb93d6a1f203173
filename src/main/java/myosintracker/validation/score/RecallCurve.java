package myosintracker.validation.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import myosintracker.common.Samples;
import myosintracker.statistics.Estimate;
import myosintracker.track.Track;
import myosintracker.validation.learn.Distributions;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.Rate;

/**
 * Recall against the planted filaments' true brightness or length, in bins of one ratio.
 *
 * @param bins in ascending order
 */
public record RecallCurve(Distributions.Aspect aspect, List<Bin> bins) {
    private static final int BINS = 12;

    /** This share of the spots at each end lies beyond the bins. */
    private static final double TAIL = 0.002;

    /**
     * @param plantedShare of all planted spots, found or not
     * @param movieShare of the spots that the refined method found in the movie, by their fitted values
     */
    public record Bin(double from, double to, Estimate recall, double plantedShare, double movieShare) {}

    public static RecallCurve of(
            Distributions.Aspect aspect, List<Outcome> outcomes, Distributions real, FieldOfView field) {
        List<double[]> values = new ArrayList<>();
        List<int[]> points = outcomes.stream()
                .map(outcome -> outcome.scoredPoints(field).toArray())
                .toList();
        for (int index = 0; index < outcomes.size(); index++) {
            Track track = outcomes.get(index).truth().track();
            values.add(Arrays.stream(points.get(index))
                    .mapToDouble(point -> aspect.of(track, point, field))
                    .toArray());
        }
        double[] planted = values.stream().flatMapToDouble(Arrays::stream).toArray();
        double[] inMovie = real.sample(aspect);
        double[] both = DoubleStream.concat(Arrays.stream(planted), Arrays.stream(inMovie))
                .filter(value -> value > 0)
                .toArray();
        double lowest = Samples.quantile(both, TAIL);
        double ratio = Math.pow(Samples.quantile(both, 1 - TAIL) / lowest, 1.0 / BINS);
        List<Bin> bins = new ArrayList<>();
        for (int bin = 0; bin < BINS; bin++) {
            double from = lowest * Math.pow(ratio, bin);
            DoublePredicate inside = value -> value >= from && value < from * ratio;
            List<Rate> recalls = new ArrayList<>();
            for (int index = 0; index < outcomes.size(); index++) {
                recalls.add(recall(outcomes.get(index), points.get(index), values.get(index), inside));
            }
            bins.add(new Bin(
                    from, from * ratio, Intervals.share(recalls), share(planted, inside), share(inMovie, inside)));
        }
        return new RecallCurve(aspect, List.copyOf(bins));
    }

    private static Rate recall(Outcome outcome, int[] points, double[] values, DoublePredicate inside) {
        Rate recall = Rate.NONE;
        for (int k = 0; k < points.length; k++) {
            if (inside.test(values[k])) {
                recall = recall.plus(outcome.found[points[k]] == null ? 0 : 1, 1);
            }
        }
        return recall;
    }

    private static double share(double[] values, DoublePredicate inside) {
        return (double) Arrays.stream(values).filter(inside).count() / values.length;
    }
}
