package myosintracker.refined.search;

import java.util.Arrays;
import java.util.List;
import myosintracker.common.NormalEquations;
import myosintracker.movie.Frame;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Shape;
import myosintracker.refined.model.Stamp;

/** What the pixels alone say of a group of rods, for noise of variance 1. For one thread. */
final class PixelEquations {
    /** From this width on, pictures are so smooth that every second pixel of every second row gives the curvature. */
    private static final double SMOOTH_WIDTH_PX = 1.6;
    /** A residual whose overlap with a rod has changed by less than this many deviations is the same to it. */
    private static final double UNDISTURBED_SIGMAS = 0.03;

    private final Frame residual;
    private final Shape.Painter[] painters;
    private final int pixelStep;
    /** For each of two rods, the pixels that count, as places in its picture, and its derivatives there. */
    private final int[][] places = new int[2][0];

    private final float[][][] picked = new float[2][Parameter.COUNT][0];
    private final double[] sums = new double[Parameter.COUNT];
    private float[] pixels = new float[0];

    /** @param painters one for each place in a group */
    PixelEquations(Frame residual, Shape.Painter[] painters, double usualWidthPx) {
        this.residual = residual;
        this.painters = painters;
        pixelStep = usualWidthPx >= SMOOTH_WIDTH_PX ? 2 : 1;
    }

    /** Of the rods that the painters drew last, once they are out of the residual. */
    NormalEquations of(List<Rod> rods) {
        return withCurvatureOf(curvature(rods), rods);
    }

    /** Whether the residual under the rods is as their fit left it. */
    boolean stillGive(Rod.GroupEquations last) {
        for (int i = 0; i < last.rods().size(); i++) {
            Stamp stamp = last.rods().get(i).stamp;
            double before = last.equations().downhill(i * Parameter.COUNT + Parameter.LOG_DENSITY);
            if (Math.abs(overlap(stamp, 0, 0) - before) > UNDISTURBED_SIGMAS * Math.sqrt(stamp.energy())) {
                return false;
            }
        }
        return true;
    }

    private NormalEquations curvature(List<Rod> rods) {
        NormalEquations equations = new NormalEquations(rods.size() * Parameter.COUNT);
        for (int i = 0; i < rods.size(); i++) {
            addOwn(rods.get(i).stamp, i, equations);
            for (int j = 0; j < i; j++) {
                addShared(rods.get(i).stamp, i, rods.get(j).stamp, j, equations);
            }
        }
        return equations;
    }

    /** For rods that have hardly moved since {@code curvature} was found. */
    NormalEquations withCurvatureOf(NormalEquations curvature, List<Rod> rods) {
        NormalEquations equations = curvature.level();
        for (int i = 0; i < rods.size(); i++) {
            Stamp stamp = rods.get(i).stamp;
            gather(stamp, 0, 0);
            Stamp.project(pixels, painters[i].slopes(), stamp.values.length, sums);
            for (int k = 0; k < Parameter.COUNT; k++) {
                equations.addDownhill(i * Parameter.COUNT + k, sums[k]);
            }
        }
        return equations;
    }

    /** The residual's overlap with a picture, moved by whole pixels. */
    double overlap(Stamp stamp, int dx, int dy) {
        gather(stamp, dx, dy);
        return Stamp.dot(pixels, stamp.values, stamp.values.length);
    }

    private void gather(Stamp stamp, int dx, int dy) {
        if (pixels.length < stamp.values.length) {
            pixels = new float[2 * stamp.values.length];
        }
        stamp.gather(residual, dx, dy, pixels);
    }

    private void addOwn(Stamp stamp, int slot, NormalEquations equations) {
        int count = pixelStep == 1 ? stamp.values.length : findShared(stamp, stamp);
        float[][] slopes = pixelStep == 1 ? painters[slot].slopes() : pick(slot, 0, count);
        int offset = slot * Parameter.COUNT;
        for (int k = 0; k < Parameter.COUNT; k++) {
            // All seven sums together cost as much as four apart.
            boolean together = 2 * k > Parameter.COUNT;
            if (together) {
                Stamp.project(slopes[k], slopes, count, sums);
            }
            for (int l = 0; l <= k; l++) {
                equations.addCurvature(
                        offset + k,
                        offset + l,
                        pixelStep * pixelStep * (together ? sums[l] : Stamp.dot(slopes[k], slopes[l], count)));
            }
        }
    }

    private void addShared(Stamp first, int firstSlot, Stamp second, int secondSlot, NormalEquations equations) {
        int count = findShared(first, second);
        if (count == 0) {
            return;
        }
        float[][] firstSlopes = pick(firstSlot, 0, count);
        float[][] secondSlopes = pick(secondSlot, 1, count);
        for (int k = 0; k < Parameter.COUNT; k++) {
            Stamp.project(firstSlopes[k], secondSlopes, count, sums);
            for (int l = 0; l < Parameter.COUNT; l++) {
                equations.addCurvature(
                        firstSlot * Parameter.COUNT + k,
                        secondSlot * Parameter.COUNT + l,
                        pixelStep * pixelStep * sums[l]);
            }
        }
    }

    /** Notes the {@link #places} under both pictures, and returns how many they are. */
    private int findShared(Stamp first, Stamp second) {
        if (places[0].length < first.values.length) {
            Arrays.setAll(places, side -> new int[2 * first.values.length]);
            Arrays.setAll(picked, side -> new float[Parameter.COUNT][2 * first.values.length]);
        }
        int count = 0;
        int top = Math.max(first.top, second.top);
        int bottom = Math.min(first.top + first.rows(), second.top + second.rows());
        for (int y = top + top % pixelStep; y < bottom; y += pixelStep) {
            int a = y - first.top;
            int b = y - second.top;
            int left = Math.max(first.lefts[a], second.lefts[b]);
            int right = Math.min(first.lefts[a] + first.lengths[a], second.lefts[b] + second.lengths[b]);
            for (int x = left + left % pixelStep; x < right; x += pixelStep, count++) {
                places[0][count] = first.starts[a] + x - first.lefts[a];
                places[1][count] = second.starts[b] + x - second.lefts[b];
            }
        }
        return count;
    }

    private float[][] pick(int slot, int side, int count) {
        for (int k = 0; k < Parameter.COUNT; k++) {
            pick(painters[slot].slopes()[k], places[side], count, picked[side][k]);
        }
        return picked[side];
    }

    private static void pick(float[] values, int[] places, int count, float[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = values[places[i]];
        }
    }
}
