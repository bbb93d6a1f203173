package myosintracker.io.timeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The steps from each time stamp to the next, by the better of a movie's clocks.
 *
 * @param steps forwards in time; empty where the stamps are absent, stand still or are in disorder
 * @param reversed whether the stamps ran backwards throughout
 * @param coarse whether most frames share their stamp with the one before, so that a step spans several
 * @param disordered whether the stamps change, but go back too often to be used
 */
public record StampSteps(List<Step> steps, boolean reversed, boolean coarse, boolean disordered) {
    public static final double DAY_S = 86_400;

    private static final double MOST_BACKWARD_SHARE = 0.25;

    /** The second clock is heard only where its steps vary this many times less. */
    private static final double SMOOTHER = 2;

    /**
     * @param plane the later one
     * @param timePoints how many the file counts across it
     */
    record Step(int plane, long timePoints, double seconds) {
        double perTimePointS() {
            return seconds / timePoints;
        }
    }

    static StampSteps of(List<Moment> moments) {
        StampSteps first = by(moments, Moment::stampS);
        StampSteps other = by(moments, Moment::otherStampS);
        boolean otherIsBetter = first.steps.isEmpty()
                || other.steps.size() >= first.steps.size() && SMOOTHER * other.roughness() < first.roughness();
        return !other.steps.isEmpty() && otherIsBetter ? other : first;
    }

    /** Of two middle values the lower, since a step that was never taken would fit neither. */
    public static double lowerMedian(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[(sorted.length - 1) / 2];
    }

    static Step longest(List<Step> steps) {
        return steps.stream()
                .max(Comparator.comparingDouble(Step::perTimePointS))
                .orElseThrow();
    }

    private static StampSteps by(List<Moment> moments, ToDoubleFunction<Moment> clock) {
        List<Step> steps = differences(moments, clock);
        long backward = steps.stream().filter(step -> step.seconds < 0).count();
        long forward = steps.stream().filter(step -> step.seconds > 0).count();
        boolean reversed = backward > Math.max(1, forward);
        if (Math.min(backward, forward) > Math.max(1, MOST_BACKWARD_SHARE * (backward + forward))) {
            return new StampSteps(List.of(), false, false, true);
        }
        if (reversed) {
            steps.replaceAll(step -> new Step(step.plane, step.timePoints, -step.seconds));
        }
        boolean coarse = 2 * (backward + forward) <= steps.size();
        List<Step> usable = coarse ? betweenChanges(steps) : steps;
        boolean advances = !usable.isEmpty() && lowerMedian(usable.stream().mapToDouble(Step::seconds)) > 0;
        return new StampSteps(advances ? usable : List.of(), reversed, coarse, !advances && backward > 0);
    }

    private static List<Step> differences(List<Moment> moments, ToDoubleFunction<Moment> clock) {
        List<Step> steps = new ArrayList<>();
        Moment before = null;
        for (int plane = 0; plane < moments.size(); plane++) {
            Moment moment = moments.get(plane);
            if (Double.isFinite(clock.applyAsDouble(moment))) {
                if (before != null) {
                    double seconds = clock.applyAsDouble(moment) - clock.applyAsDouble(before);
                    boolean pastMidnight = seconds < -DAY_S / 2 && seconds > -DAY_S;
                    steps.add(new Step(plane, moment.index() - before.index(), seconds + (pastMidnight ? DAY_S : 0)));
                }
                before = moment;
            }
        }
        return steps;
    }

    /** The frames before the clock's first change and after its last fill no whole tick, and are left out. */
    private static List<Step> betweenChanges(List<Step> steps) {
        List<Step> merged = new ArrayList<>();
        long timePoints = 0;
        for (Step step : steps) {
            timePoints += step.timePoints;
            if (step.seconds != 0) {
                merged.add(new Step(step.plane, timePoints, step.seconds));
                timePoints = 0;
            }
        }
        return merged.subList(Math.min(1, merged.size()), merged.size());
    }

    private double roughness() {
        return IntStream.range(1, steps.size())
                .mapToDouble(i ->
                        Math.abs(steps.get(i).perTimePointS() - steps.get(i - 1).perTimePointS()))
                .sum();
    }
}
