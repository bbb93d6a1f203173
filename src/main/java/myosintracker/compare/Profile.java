package myosintracker.compare;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.curves.Observable;

/** One movie's distributions and survival curve, small enough to keep for every movie of a comparison. */
public final class Profile {
    private static final int MOST_VALUES = 4000;

    /** The distributions that are kept. */
    public enum Kept {
        AREA(Observable.AREA, State.ALL),
        DISTANCE(Observable.DISTANCE, State.ALL),
        WALKING_SPEED(Observable.STEP_SPEED, State.PROCESSIVE),
        RUN_PATH(Observable.PATH, State.PROCESSIVE),
        WALKING_ANGLE(Observable.ANGLE_TO_TRAVEL, State.PROCESSIVE);

        private final Observable observable;
        private final State state;

        Kept(Observable observable, State state) {
            this.observable = observable;
            this.state = state;
        }

        public String axisLabel() {
            return observable.axisLabel();
        }
    }

    private final Map<Kept, double[]> samples = new EnumMap<>(Kept.class);
    private final double[] allAreasPx2;
    private final double frameIntervalS;
    private final NavigableMap<Double, Double> survivingByTimeS = new TreeMap<>();

    /** @param allAreasPx2 of the spots of excluded tracks too */
    public Profile(Statistics statistics, double[] allAreasPx2, double frameIntervalS) {
        this.frameIntervalS = frameIntervalS;
        this.allAreasPx2 = thinned(allAreasPx2);
        for (Kept kept : Kept.values()) {
            samples.put(kept, thinned(kept.observable.sample(statistics.included(), kept.state)));
        }
        statistics.survival().curve().stream()
                .filter(step -> step.surviving().isDefined())
                .forEach(step ->
                        survivingByTimeS.put(step.timeS(), step.surviving().value()));
    }

    /** In rising order. Of very many values, evenly spaced quantiles. */
    public double[] sample(Kept kept) {
        return Objects.requireNonNull(samples.get(kept)).clone();
    }

    /** As a {@link #sample}. */
    public double[] allAreasPx2() {
        return allAreasPx2.clone();
    }

    /** Of the frames as they were tracked, after any averaging. */
    public double frameIntervalS() {
        return frameIntervalS;
    }

    /** The Kaplan-Meier curve. */
    public NavigableMap<Double, Double> survivingByTimeS() {
        return new TreeMap<>(survivingByTimeS);
    }

    private static double[] thinned(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int kept = Math.min(MOST_VALUES, sorted.length);
        return IntStream.range(0, kept)
                .mapToDouble(i -> sorted[(int) ((i + 0.5) * sorted.length / kept)])
                .toArray();
    }
}
