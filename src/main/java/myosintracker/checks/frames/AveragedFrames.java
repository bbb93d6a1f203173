package myosintracker.checks.frames;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.checks.Chart;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.movie.Frame;
import myosintracker.movie.audit.Levels;

/**
 * Whether each frame is an exposure of its own. The finest grain of the noise is then new in each frame, and changes as
 * much in one frame as in several. Under a running mean, a recursive filter or repeated frames it changes less.
 */
final class AveragedFrames implements Check<FrameSample> {
    /** A recursive filter that keeps this share of the last frame lowers D by less than a tenth. */
    private static final double TOLERATED_MEMORY = 0.2;

    /** Enough to measure the memory to 0.04. */
    private static final int FEWEST_PIXELS = 20_000;

    /** Beyond this, too little noise is left beside the filaments. */
    private static final double MOST_CLIPPED = 0.7;

    private static final int ROW_STRIDE = 3;

    @Override
    public boolean appliesTo(FrameSample sample) {
        List<Frame> burst = sample.burst();
        return burst.stream().anyMatch(frame -> Levels.of(frame).clippedShare() < MOST_CLIPPED)
                && burst.size() == FrameSample.BURST_FRAMES
                && burst.get(0).width() * burst.get(0).height() * burst.size() >= FEWEST_PIXELS;
    }

    @Override
    public Finding examine(FrameSample sample) {
        int lags = FrameSample.BURST_FRAMES - 2;
        double[] changes = IntStream.rangeClosed(1, lags)
                .mapToDouble(lag -> change(sample.burst(), lag))
                .toArray();
        double memory = 1 - changes[0] / changes[lags - 1];
        return Finding.of("averaged_frames", "Each frame is an exposure of its own")
                .atMost("noise_shared_with_next_frame", memory, TOLERATED_MEMORY)
                .shownBy(new Chart(
                        "Change of the pixel noise",
                        "The mean-squared change of its finest grain, over that at the longest lag.",
                        "Lag (frames)",
                        "Relative change",
                        Chart.Series.of(
                                "measured",
                                Chart.Role.POINTS,
                                1,
                                lags + 1,
                                lag -> new Chart.Point(lag, changes[lag - 1] / changes[lags - 1])),
                        Chart.Series.level("independent frames", 1, 1, lags)))
                .orElse(
                        Message.of("Consecutive frames share " + Numbers.percent(memory)
                                + " of their pixel noise: they were averaged, filtered in time or repeated."
                                + " That smooths the steps and stretches brief visits."),
                        Message.of("Track the original frames, or average groups that do not overlap."),
                        Doubts.ALL);
    }

    /**
     * In proportion to the variance of the change of the second difference along x, which leaves out what is as smooth
     * as a filament. The mean of square roots (Cressie and Hawkins) keeps the rest of the filaments from counting.
     */
    private static double change(List<Frame> burst, int lag) {
        double variance = 0;
        for (int first = 0; first + lag < burst.size(); first++) {
            double roots = 0;
            int count = 0;
            for (int y = 0; y < burst.get(first).height(); y += ROW_STRIDE) {
                float[] before = burst.get(first).row(y);
                float[] after = burst.get(first + lag).row(y);
                for (int x = 1; x + 1 < before.length; x++) {
                    double grain = (after[x - 1] - before[x - 1])
                            - 2.0 * (after[x] - before[x])
                            + (after[x + 1] - before[x + 1]);
                    if (Double.isFinite(grain)) {
                        roots += Math.sqrt(Math.abs(grain));
                        count++;
                    }
                }
            }
            variance += Math.pow(roots / count, 4) / (burst.size() - lag);
        }
        return variance;
    }
}
