package myosintracker.movie.correct;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The exact medians of several consecutive windows, by a fixed list of comparisons. Each comparison takes the minimum
 * and the maximum of two whole arrays, which the JIT vectorises.
 *
 * <p>What all n windows share is sorted once, by Batcher's odd-even merges, and only its middle n values can be a median.
 * Each half of the windows merges in what it shares besides, keeps the middle again, and so on down to single windows.
 */
final class MedianNetwork {
    /** Numbers of values while it is built, and of arrays once they are allotted. */
    private record Comparison(int first, int second, int low, int high) {}

    private final int window;
    private final int inputs;
    private final int[] medians;
    private final Comparison[] comparisons;
    private int arrays;

    /**
     * @param window odd
     * @param windows at most half of {@code window}, rounded up
     */
    MedianNetwork(int window, int windows) {
        this.window = window;
        inputs = window + windows - 1;
        medians = new int[windows];
        Wiring wiring = new Wiring(inputs);
        descend(wiring, 0, middle(wiring.sorted(windows - 1, window), windows));
        comparisons = allotted(wiring);
    }

    /** How many arrays {@link #run} takes: first the inputs, then its scratch space. */
    int arrays() {
        return arrays;
    }

    int inputs() {
        return inputs;
    }

    /** The array that holds, after a run, the medians of the window that starts at this input. */
    int medianOf(int start) {
        return medians[start];
    }

    /** Leaves the inputs as they are. All arrays have one length, and no input is negative. */
    void run(int[][] values) {
        for (Comparison step : comparisons) {
            order(values[step.first], values[step.second], values[step.low], values[step.high]);
        }
    }

    /** Without Math.min and Math.max of ints, which Java 17 does not vectorise: they take six times as long. */
    private static void order(int[] first, int[] second, int[] low, int[] high) {
        for (int i = 0; i < first.length; i++) {
            int one = first[i];
            int other = second[i];
            int difference = one - other;
            int shortfall = difference & (difference >> (Integer.SIZE - 1));
            low[i] = other + shortfall;
            high[i] = one - shortfall;
        }
    }

    /** There are as many windows from {@code start} on as there are candidates for their medians. */
    private void descend(Wiring wiring, int start, int[] candidates) {
        int count = candidates.length;
        if (count == 1) {
            medians[start] = candidates[0];
            return;
        }
        int early = count / 2;
        int[] before = wiring.sorted(start + early - 1, start + count - 1);
        descend(wiring, start, middle(wiring.merged(candidates, before), early));
        int[] after = wiring.sorted(start + window, start + window + early);
        descend(wiring, start + early, middle(wiring.merged(candidates, after), count - early));
    }

    private static int[] middle(int[] sorted, int count) {
        return Arrays.copyOfRange(sorted, (sorted.length - count) / 2, (sorted.length + count) / 2);
    }

    /** Drops what no median depends on, and reuses each array once its value is spent, so that few leave the cache. */
    private Comparison[] allotted(Wiring wiring) {
        int[] arrayOf = new int[wiring.values];
        Arrays.setAll(arrayOf, value -> value < inputs ? value : -1);
        // The first array after the inputs takes the results that nothing needs.
        int waste = inputs;
        arrays = inputs + 1;
        Deque<Integer> free = new ArrayDeque<>();
        for (int start = 0; start < medians.length; start++) {
            medians[start] = allot(medians[start], arrayOf, free);
        }
        Deque<Comparison> kept = new ArrayDeque<>();
        for (int i = wiring.comparisons.size() - 1; i >= 0; i--) {
            Comparison step = wiring.comparisons.get(i);
            int low = arrayOf[step.low];
            int high = arrayOf[step.high];
            if (low >= 0 || high >= 0) {
                IntStream.of(high, low).filter(array -> array >= 0).forEach(free::push);
                kept.push(new Comparison(
                        allot(step.first, arrayOf, free),
                        allot(step.second, arrayOf, free),
                        low < 0 ? waste : low,
                        high < 0 ? waste : high));
            }
        }
        return kept.toArray(Comparison[]::new);
    }

    private int allot(int value, int[] arrayOf, Deque<Integer> free) {
        if (arrayOf[value] < 0) {
            arrayOf[value] = free.isEmpty() ? arrays++ : free.pop();
        }
        return arrayOf[value];
    }

    /** Notes comparisons, each of which makes two new values. */
    private static final class Wiring {
        final List<Comparison> comparisons = new ArrayList<>();
        int values;
        private final Map<List<Integer>, int[]> sortedRanges = new HashMap<>();

        Wiring(int inputs) {
            values = inputs;
        }

        int[] sorted(int from, int to) {
            int[] sorted = to - from == 1 ? new int[] {from} : sortedRanges.get(List.of(from, to));
            if (sorted == null) {
                sorted = merged(sorted(from, (from + to) / 2), sorted((from + to) / 2, to));
                sortedRanges.put(List.of(from, to), sorted);
            }
            return sorted;
        }

        int[] merged(int[] one, int[] other) {
            if (one.length == 0 || other.length == 0) {
                return one.length == 0 ? other : one;
            }
            int[] merged = new int[one.length + other.length];
            if (merged.length == 2) {
                compare(one[0], other[0], merged, 0);
                return merged;
            }
            int[] even = merged(everyOther(one, 0), everyOther(other, 0));
            int[] odd = merged(everyOther(one, 1), everyOther(other, 1));
            merged[0] = even[0];
            for (int i = 0; 2 * i + 1 < merged.length; i++) {
                if (i < odd.length && i + 1 < even.length) {
                    compare(odd[i], even[i + 1], merged, 2 * i + 1);
                } else {
                    merged[2 * i + 1] = i < odd.length ? odd[i] : even[i + 1];
                }
            }
            return merged;
        }

        private void compare(int first, int second, int[] into, int at) {
            into[at] = values++;
            into[at + 1] = values++;
            comparisons.add(new Comparison(first, second, into[at], into[at + 1]));
        }

        private static int[] everyOther(int[] values, int from) {
            int[] picked = new int[(values.length + 1 - from) / 2];
            Arrays.setAll(picked, i -> values[from + 2 * i]);
            return picked;
        }
    }
}
