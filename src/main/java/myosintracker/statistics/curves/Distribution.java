package myosintracker.statistics.curves;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import myosintracker.common.Samples;
import myosintracker.statistics.State;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;

/** One observable in one state: its histogram and its mean. */
public record Distribution(Observable observable, State state, Histogram histogram, Evidence mean) {
    private static final int BINS = 48;
    /** Bins of 15° for the orientation, and of 7.5° for the angle to travel. */
    private static final int ANGLE_BINS = 24;
    /** Values farther above the mean share the last bin. */
    private static final double RANGE_SIGMAS = 6;
    /** A bin of whole numbers is one wide, or as wide as its first over this. */
    private static final int FIRST_OVER_WIDTH = 6;

    private enum Sum {
        TRACKS,
        VALUES,
        TOTAL
    }

    public static Distribution of(Observable observable, State state, Bootstrap bootstrap, double frameS) {
        Values values = new Values();
        Bootstrap.Tallies<Sum> tallies = bootstrap.tally(Sum.class, (filament, tally) -> {
            int before = values.size();
            observable.sample(filament, state, values);
            tally.countIf(Sum.TRACKS, values.size() > before);
            tally.add(Sum.VALUES, values.size() - before);
            for (int index = before; index < values.size(); index++) {
                tally.add(Sum.TOTAL, values.get(index));
            }
        });
        String needs = state == State.ALL ? "a value" : "a " + state.key() + " stretch";
        return new Distribution(
                observable,
                state,
                histogram(observable, values.toArray(), frameS),
                tallies.evidence(Sum.TRACKS, tally -> tally.ratio(Sum.TOTAL, Sum.VALUES), needs));
    }

    public static Histogram histogram(Observable observable, double[] all, double frameS) {
        double top = 0;
        for (double value : all) {
            top = value > top ? value : top;
        }
        if (all.length > 1) {
            top = Math.min(top, Samples.mean(all) + RANGE_SIGMAS * Samples.standardDeviation(all));
        }
        return switch (observable) {
            case ORIENTATION -> new Histogram(all, -Math.PI, 2 * Math.PI / ANGLE_BINS, ANGLE_BINS);
            case ANGLE_TO_TRAVEL -> new Histogram(all, 0, Math.PI / ANGLE_BINS, ANGLE_BINS);
            case DWELL -> ofMultiples(all, frameS, top);
            case SEGMENTS -> ofMultiples(all, 1, top);
            default -> new Histogram(all, 0, top > 0 ? top / BINS : 1, BINS);
        };
    }

    /**
     * Edges lie halfway between the possible values, or the histogram would show a comb. They start at the least value
     * seen, or the first bin would be part empty. The first values have a bin each, where a steep decay needs it.
     */
    private static Histogram ofMultiples(double[] values, double unit, double top) {
        long first = Math.round(Arrays.stream(values).min().orElse(0) / unit);
        DoubleStream.Builder edges = DoubleStream.builder().add((first - 0.5) * unit);
        do {
            first += Math.max(1, first / FIRST_OVER_WIDTH);
            edges.add((first - 0.5) * unit);
        } while (first <= Math.round(top / unit));
        return new Histogram(values, edges.build().toArray());
    }
}
