package myosintracker.statistics;

import java.util.stream.DoubleStream;
import myosintracker.common.Samples;

/** One observable in one state: its histogram and its mean. */
public record Distribution(Observable observable, State state, Histogram histogram, Evidence mean) {
    private static final int BINS = 48;
    /** Bins of 15° for the orientation, and of 7.5° for the angle to travel. */
    private static final int ANGLE_BINS = 24;
    /** Values farther above the mean share the last bin. */
    private static final double RANGE_SIGMAS = 6;

    private enum Sum {
        TRACKS,
        VALUES,
        TOTAL
    }

    static Distribution of(Observable observable, State state, Bootstrap bootstrap, double frameS) {
        DoubleStream.Builder values = DoubleStream.builder();
        Bootstrap.Tallies<Sum> tallies = bootstrap.tally(Sum.class, (filament, tally) -> {
            double valuesBefore = tally.sum(Sum.VALUES);
            observable.sample(filament, state, value -> {
                values.add(value);
                tally.add(Sum.VALUES, 1);
                tally.add(Sum.TOTAL, value);
            });
            tally.countIf(Sum.TRACKS, tally.sum(Sum.VALUES) > valuesBefore);
        });
        String needs = state == State.ALL ? "a value" : "a " + state.key() + " stretch";
        return new Distribution(
                observable,
                state,
                histogram(observable, values.build().toArray(), frameS),
                tallies.evidence(Sum.TRACKS, tally -> tally.ratio(Sum.TOTAL, Sum.VALUES), needs));
    }

    private static Histogram histogram(Observable observable, double[] all, double frameS) {
        double top = 0;
        for (double value : all) {
            top = Math.max(top, value);
        }
        if (all.length > 1) {
            top = Math.min(top, Samples.mean(all) + RANGE_SIGMAS * Samples.standardDeviation(all));
        }
        return switch (observable) {
            case ORIENTATION -> new Histogram(all, -Math.PI, 2 * Math.PI / ANGLE_BINS, ANGLE_BINS);
            case ANGLE_TO_TRAVEL -> new Histogram(all, 0, Math.PI / ANGLE_BINS, ANGLE_BINS);
            case DWELL -> ofMultiples(all, frameS, 1, top);
            case SEGMENTS -> ofMultiples(all, 1, 0, top);
            default -> new Histogram(all, 0, top > 0 ? top / BINS : 1, BINS);
        };
    }

    /** Every bin holds equally many of the possible values, or the histogram would show a comb. */
    private static Histogram ofMultiples(double[] values, double unit, int lowest, double top) {
        int possible = Math.max(1, (int) Math.round(top / unit) - lowest + 1);
        int perBin = (possible - 1) / BINS + 1;
        return new Histogram(values, (lowest - 0.5) * unit, perBin * unit, (possible - 1) / perBin + 1);
    }
}
