package myosintracker.io.timeline;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.io.timeline.StampSteps.Step;

/**
 * Tells a camera's beat from its stumbles. The median step is the beat. A long step that the next ones make up for is a
 * late stamp; one that lasts is a gap. The interval is the mean of the steps that keep the beat, which is the median
 * without its jitter and rounding.
 */
final class Rhythm {
    /** A step further than this share from the beat is uneven. */
    private static final double UNEVEN = 0.25;

    /** In beats. Above a half, which rounding alone gives where a beat is two ticks of the clock. */
    private static final double LEAST_GAP = 0.6;

    /** Five standard deviations of a Gaussian, over its median absolute deviation. */
    private static final double BEYOND_JITTER = 7.4;

    /** With fewer steps, and no stated interval that fits them, no beat is sure enough to insert frames by. */
    private static final int FEWEST_STEPS = 10;

    private static final double NEAR = 0.05;

    /** The system clock of Windows ticks every 15.6 ms. Other clocks tick faster, or in whole seconds. */
    private static final double LONGEST_SHORT_TICK_S = 0.017;

    private static final double FINEST_TICK_S = 0.0011;
    private static final int FEWEST_REPEATS = 3;

    /** Where this share of steps is long, and they hold most of the time, frames were stamped in bunches. */
    private static final double BUNCHED_SHARE = 0.1;

    private final List<Step> steps;
    private final double beatS;
    private final double jitter;
    private final List<Step> kept = new ArrayList<>();
    private final List<Step> uneven = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();

    /** Frames that are missing before a plane. */
    record Gap(int plane, long frames) {}

    /** Steps that are judged together, and how much longer they took than the beat would have. */
    private record Stretch(List<Step> steps, double excessS) {
        /** A clock that was set back says nothing of the time that passed. */
        boolean isReset() {
            return seconds(steps) < 0;
        }
    }

    /** @param statedS NaN where the file states no interval */
    Rhythm(List<Step> steps, double statedS) {
        this.steps = steps;
        beatS = StampSteps.lowerMedian(steps.stream().mapToDouble(Step::perTimePointS));
        jitter = BEYOND_JITTER * StampSteps.lowerMedian(steps.stream().mapToDouble(step -> Math.abs(offBeat(step))));
        List<Stretch> stretches = stretches();
        List<Stretch> late = stretches.stream().filter(this::isGap).toList();
        boolean beatIsStated = isNear(statedS, beatS);
        List<Step> timed = stretches.stream()
                .filter(stretch -> !stretch.isReset())
                .flatMap(stretch -> stretch.steps.stream())
                .toList();
        boolean onlyMeanHolds = !beatIsStated && (isNear(statedS, meanS(timed)) || isRounding(late) || isBunched(late));
        boolean showsGaps = !onlyMeanHolds && (beatIsStated || steps.size() >= FEWEST_STEPS);
        for (Stretch stretch : stretches) {
            if (showsGaps && isGap(stretch)) {
                gaps.add(new Gap(StampSteps.longest(stretch.steps).plane(), Math.round(stretch.excessS / beatS)));
                continue;
            }
            stretch.steps.stream().filter(this::isUneven).forEach(uneven::add);
            boolean keepsBeat =
                    Math.abs(excess(stretch)) <= Math.max(UNEVEN, jitter) || isTick(stretch.excessS) && !isGap(stretch);
            if (!stretch.isReset() && (keepsBeat || onlyMeanHolds)) {
                kept.addAll(stretch.steps);
            }
        }
    }

    double intervalS() {
        return meanS(kept) > 0 ? meanS(kept) : beatS;
    }

    /** Of the interval, as a share of it: the stamps at both ends are as unsure as a step is. */
    double uncertainty() {
        double squares = kept.stream()
                .mapToDouble(step -> Math.pow(step.seconds() - step.timePoints() * intervalS(), 2))
                .sum();
        return kept.isEmpty() ? 0 : 2 * Math.sqrt(squares / kept.size()) / seconds(kept);
    }

    List<Gap> gaps() {
        return gaps;
    }

    /** Those that no gap explains. */
    List<Step> unevenSteps() {
        return uneven;
    }

    private List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        int start = 0;
        while (start < steps.size()) {
            int end = start + 1;
            while (end < steps.size() && isOffBeat(steps.get(start)) && isOffBeat(steps.get(end))) {
                end++;
            }
            List<Step> run = steps.subList(start, end);
            if (run.stream().map(step -> offBeat(step) > 0).distinct().count() > 1) {
                stretches.add(stretch(run));
            } else {
                run.forEach(step -> stretches.add(stretch(List.of(step))));
            }
            start = end;
        }
        return stretches;
    }

    private Stretch stretch(List<Step> run) {
        return new Stretch(run, seconds(run) - beatS * timePoints(run));
    }

    private double offBeat(Step step) {
        return step.perTimePointS() / beatS - 1;
    }

    private boolean isOffBeat(Step step) {
        return Math.abs(offBeat(step)) > UNEVEN;
    }

    /** Stamps in whole milliseconds are off the beat of a fast camera, which is not. */
    private boolean isUneven(Step step) {
        double offS = Math.abs(step.seconds() - beatS * step.timePoints());
        boolean inWholeMs = Math.abs(Math.IEEEremainder(step.seconds(), 1e-3)) < 1e-6;
        return isOffBeat(step) && !(inWholeMs && offS <= FINEST_TICK_S && step.seconds() >= 0);
    }

    private double excess(Stretch stretch) {
        return stretch.excessS / (beatS * StampSteps.longest(stretch.steps).timePoints());
    }

    private boolean isGap(Stretch stretch) {
        return excess(stretch) > Math.max(LEAST_GAP, jitter);
    }

    /** A clock that ticks about once a frame skips a tick at even distances. A camera drops frames at uneven ones. */
    private boolean isRounding(List<Stretch> late) {
        IntSummaryStatistics apart = IntStream.range(1, late.size())
                .map(i -> late.get(i).steps.get(0).plane()
                        - late.get(i - 1).steps.get(0).plane())
                .summaryStatistics();
        return late.size() >= FEWEST_REPEATS
                && late.stream().allMatch(stretch -> isTick(stretch.excessS) && excess(stretch) <= 1 + UNEVEN)
                && apart.getMax() - apart.getMin() <= Math.max(1, UNEVEN * apart.getAverage());
    }

    private boolean isBunched(List<Stretch> late) {
        return late.size() >= Math.max(FEWEST_REPEATS, BUNCHED_SHARE * steps.size())
                && late.stream().mapToDouble(Stretch::excessS).sum() > beatS * timePoints(steps);
    }

    private static boolean isTick(double seconds) {
        return Math.abs(seconds) <= LONGEST_SHORT_TICK_S || Math.abs(Math.abs(seconds) - 1) < 1e-6;
    }

    private static boolean isNear(double value, double other) {
        return Math.abs(value / other - 1) <= NEAR;
    }

    private static double meanS(List<Step> steps) {
        return seconds(steps) / timePoints(steps);
    }

    private static double seconds(List<Step> steps) {
        return steps.stream().mapToDouble(Step::seconds).sum();
    }

    private static double timePoints(List<Step> steps) {
        return steps.stream().mapToDouble(Step::timePoints).sum();
    }
}
