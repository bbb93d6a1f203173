package myosintracker.compare;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.curves.Observable;
import myosintracker.statistics.dwell.Survival;

/** One movie's distributions and survival curve, small enough to keep for every movie of a comparison. */
public final class Profile {
    private static final int MOST_VALUES = 4000;
    /** Of one distribution, over all movies. The curves are means, so many movies need fewer values each. */
    private static final int MOST_VALUES_IN_ALL = 400_000;

    private static final int FEWEST_VALUES = 100;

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
    private final double[] endingsS;
    private final double[] surviving;

    /**
     * @param allAreasPx2 of the spots of excluded tracks too
     * @param movies how many the comparison holds
     */
    public Profile(Statistics statistics, double[] allAreasPx2, double frameIntervalS, int movies) {
        int most = Math.max(FEWEST_VALUES, Math.min(MOST_VALUES, MOST_VALUES_IN_ALL / movies));
        this.frameIntervalS = frameIntervalS;
        this.allAreasPx2 = thinned(allAreasPx2, most);
        for (Kept kept : Kept.values()) {
            samples.put(kept, thinned(kept.observable.sample(statistics.included(), kept.state), most));
        }
        List<Survival.Step> steps = statistics.survival().curve().stream()
                .filter(step -> step.surviving().isDefined())
                .toList();
        endingsS = Samples.defined(steps, Survival.Step::timeS);
        surviving = Samples.defined(steps, step -> step.surviving().value());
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

    /** The rising times at which the Kaplan-Meier curve steps down. */
    public double[] endingsS() {
        return endingsS.clone();
    }

    /** The Kaplan-Meier curve; NaN if there is none. */
    public double surviving(double timeS) {
        int found = Arrays.binarySearch(endingsS, timeS);
        int last = found < 0 ? -found - 2 : found;
        return endingsS.length == 0 ? Double.NaN : last < 0 ? 1 : surviving[last];
    }

    /** In rising order. Of more than {@code most} values, evenly spaced quantiles. */
    public static double[] thinned(double[] values, int most) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int kept = Math.min(most, sorted.length);
        return IntStream.range(0, kept)
                .mapToDouble(i -> sorted[(int) ((i + 0.5) * sorted.length / kept)])
                .toArray();
    }
}
