package myosintracker.statistics;

import myosintracker.common.Doubles;

/** One observable in one state: its histogram and its mean. */
public record Distribution(Observable observable, State state, Histogram histogram, Evidence mean) {
    private static final int BINS = 48;
    private static final double RANGE_SIGMAS = 6;

    static Distribution of(Observable observable, State state, Bootstrap bootstrap, double frameS) {
        Doubles values = new Doubles();
        Bootstrap.Sums sums = bootstrap.sums(3, (filament, into) -> {
            int before = values.size();
            observable.sample(filament, state, values);
            into[0] += values.size() > before ? 1 : 0;
            into[1] += values.size() - before;
            for (int i = before; i < values.size(); i++) {
                into[2] += values.get(i);
            }
        });
        String needs = state == State.ALL ? "a value" : "a " + state.key() + " stretch";
        return new Distribution(
                observable,
                state,
                histogram(observable, values, frameS),
                new Evidence(sums, 0, totals -> totals[2] / totals[1], needs));
    }

    private static Histogram histogram(Observable observable, Doubles values, double frameS) {
        double[] all = values.toArray();
        double top = 0;
        for (double value : all) {
            top = Math.max(top, value);
        }
        if (all.length > 1) {
            top = Math.min(top, values.mean() + RANGE_SIGMAS * values.standardDeviation());
        }
        return switch (observable) {
            case ORIENTATION -> new Histogram(all, -Math.PI, Math.PI / 12, 24);
            case ANGLE_TO_TRAVEL -> new Histogram(all, 0, Math.PI / 24, 24);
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
