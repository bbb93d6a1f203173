package myosintracker.movie.correct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs a {@link MedianNetwork} on one strip of some frames, leaving out masked values. For one thread. */
final class StripMedians {
    private final List<int[]> scratch = new ArrayList<>();
    private final int[] nextStandIn = new int[Strips.LENGTH];

    /** @param into gives the array for the medians of the window that starts at a frame */
    void compute(MedianNetwork network, Strips[] frames, int strip, int[] starts, IntFunction<int[]> into) {
        int[][] values = new int[network.arrays()][];
        int[] masked = IntStream.range(0, frames.length)
                .filter(frame -> frames[frame].hasMasked(strip))
                .toArray();
        for (int i = 0; i < values.length; i++) {
            values[i] = i < network.inputs() ? frames[i].strip(strip) : scratch(i - network.inputs());
        }
        for (int i = 0; i < masked.length; i++) {
            values[masked[i]] = scratch(values.length - network.inputs() + i);
        }
        standIn(frames, masked, strip, values, Integer.MAX_VALUE);
        network.run(values);
        for (int start : starts) {
            System.arraycopy(values[network.medianOf(start)], 0, into.apply(start), 0, Strips.LENGTH);
        }
        if (masked.length > 0) {
            standIn(frames, masked, strip, values, 0);
            network.run(values);
            for (int start : starts) {
                average(into.apply(start), values[network.medianOf(start)]);
            }
        }
    }

    /**
     * A pixel's masked values become the highest and the lowest number by turns, and so cancel in pairs. Where one is
     * left over, the two orders give the two middle values of the rest.
     */
    private void standIn(Strips[] frames, int[] masked, int strip, int[][] values, int first) {
        Arrays.fill(nextStandIn, first);
        for (int frame : masked) {
            int[] from = frames[frame].strip(strip);
            int[] to = values[frame];
            for (int i = 0; i < from.length; i++) {
                boolean isMasked = from[i] == Strips.MASKED;
                to[i] = isMasked ? nextStandIn[i] : from[i];
                nextStandIn[i] = isMasked ? Integer.MAX_VALUE - nextStandIn[i] : nextStandIn[i];
            }
        }
    }

    private static void average(int[] one, int[] other) {
        for (int i = 0; i < one.length; i++) {
            one[i] = one[i] > 0 && other[i] > 0
                    ? Float.floatToRawIntBits((Float.intBitsToFloat(one[i]) + Float.intBitsToFloat(other[i])) / 2)
                    : Strips.MASKED;
        }
    }

    private int[] scratch(int index) {
        while (scratch.size() <= index) {
            scratch.add(new int[Strips.LENGTH]);
        }
        return scratch.get(index);
    }
}
