package myosintracker.validation.learn;

import java.util.Arrays;
import java.util.stream.IntStream;
import myosintracker.common.Samples;

/** Bins of a number of frames, each beginning at one of {@code starts}. Smaller numbers belong to the first. */
public record FrameBins(int[] starts) {
    /** Cut after the quantiles of some lengths. */
    static FrameBins at(double[] frames, double... shares) {
        return new FrameBins(IntStream.concat(
                        IntStream.of(0),
                        Arrays.stream(shares).mapToInt(share -> 1 + (int) Samples.quantile(frames, share)))
                .distinct()
                .toArray());
    }

    int count() {
        return starts.length;
    }

    int of(int frames) {
        int found = starts.length - 1;
        while (found > 0 && frames < starts[found]) {
            found--;
        }
        return found;
    }
}
