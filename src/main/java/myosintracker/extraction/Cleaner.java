package myosintracker.extraction;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myosintracker.common.PointGrid;
import org.scijava.util.IntArray;

/** Drops the objects that would not have been detected without the wings of a brighter neighbour. */
final class Cleaner {
    /** Two objects are compared within this many times the sum of their major semi-axes. */
    private static final double REACH = 10;

    private final List<Source> sources;
    private final float threshold;
    private final ExtractionRules rules;
    private final double[] amplitudes;
    private final double[] falloffs;

    private Cleaner(List<Source> sources, float threshold, ExtractionRules rules) {
        this.sources = sources;
        this.threshold = threshold;
        this.rules = rules;
        amplitudes = new double[sources.size()];
        falloffs = new double[sources.size()];
        // Wings are a Moffat profile with the object's flux that meets the threshold at the object's edge.
        for (int i = 0; i < amplitudes.length; i++) {
            Source source = sources.get(i);
            double unitArea = Math.PI * source.a * source.b;
            amplitudes[i] = source.flux / (2 * unitArea * source.areaShare);
            falloffs[i] = (Math.pow(amplitudes[i] / threshold, 1 / rules.cleanExponent()) - 1)
                    * unitArea
                    / source.pixels.size();
        }
    }

    static List<Source> survivors(List<Source> sources, float threshold, ExtractionRules rules) {
        return rules.cleanExponent() == 0 ? sources : new Cleaner(sources, threshold, rules).survivors();
    }

    /** As in SEP, an object that is dropped before its turn drops no other. */
    private List<Source> survivors() {
        PointGrid grid = new PointGrid(sources, source -> source.x, source -> source.y);
        double largestA = 0;
        for (Source source : sources) {
            largestA = Math.max(largestA, source.a);
        }
        boolean[] dropped = new boolean[sources.size()];
        List<Source> survivors = new ArrayList<>();
        IntArray near = new IntArray();
        for (int i = 0; i < dropped.length; i++) {
            if (dropped[i]) {
                continue;
            }
            Source source = sources.get(i);
            grid.findWithin(source.x, source.y, REACH * (source.a + largestA), near);
            compare(i, near, dropped);
            if (!dropped[i]) {
                survivors.add(source);
            }
        }
        return survivors;
    }

    private void compare(int i, IntArray near, boolean[] dropped) {
        for (int k = 0; k < near.size(); k++) {
            int j = near.getValue(k);
            if (j > i && !dropped[j]) {
                int fainter = sources.get(j).flux < sources.get(i).flux ? j : i;
                dropped[fainter] |=
                        exceedsMargin(wing(i + j - fainter, sources.get(fainter)), sources.get(fainter).pixels);
            }
        }
    }

    private double wing(int brighter, Source at) {
        Source source = sources.get(brighter);
        double reach = REACH * (source.a + at.a);
        double base = 1 + falloffs[brighter] * source.scaledDistance2(at.x, at.y);
        if (Point2D.distanceSq(source.x, source.y, at.x, at.y) > reach * reach || base <= 1) {
            return 0;
        }
        return amplitudes[brighter] / (rules.cleanExponent() == 1 ? base : Math.pow(base, rules.cleanExponent()));
    }

    /** Whether the object, less this wing, would have too few pixels above the threshold. */
    private boolean exceedsMargin(double wing, Pixels pixels) {
        if (wing == 0 || pixels.size() < rules.minPixels()) {
            return wing > 0;
        }
        // The heap's top is never below the true rank that allows for the value passed over, which is quick to count.
        int above = 0;
        float level = Math.nextUp((float) (threshold + wing));
        for (float value : pixels.filtered) {
            above += Float.floatToRawIntBits(level - value) >>> 31;
        }
        return above <= rules.minPixels() && wing > roughNthLargest(pixels.filtered, rules.minPixels()) - threshold;
    }

    /**
     * The top of a min-heap of the n brightest values, kept as loosely as SEP keeps it: it passes over the value after
     * the first n, does not order exactly n values, and sifts on from the node to the right of the one it swapped.
     * That tends to come out high, and the exact rank would clean away 1% more objects than the published method.
     */
    private static float roughNthLargest(float[] values, int n) {
        float[] heap = Arrays.copyOf(values, n);
        if (values.length > n) {
            Arrays.sort(heap);
        }
        for (int next = n + 1; next < values.length; next++) {
            if (values[next] > heap[0]) {
                heap[0] = values[next];
                siftLoosely(heap);
            }
        }
        return heap[0];
    }

    private static void siftLoosely(float[] heap) {
        int node = 0;
        while (2 * node + 1 < heap.length) {
            int left = 2 * node + 1;
            int smaller = left + 1 < heap.length && heap[left + 1] < heap[left] ? left + 1 : left;
            float sinking = heap[node];
            if (sinking <= heap[smaller]) {
                return;
            }
            heap[node] = heap[smaller];
            heap[smaller] = sinking;
            node = smaller + 1;
        }
    }
}
