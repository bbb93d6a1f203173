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
    private final float[][][] shared = new float[2][Parameter.COUNT][0];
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
        makeRoom(stamp);
        float[][] slopes = pixelStep == 2 ? shared[0] : painters[slot].slopes();
        int count = pixelStep == 2 ? thin(painters[slot].slopes(), stamp.evenCount, slopes) : stamp.values.length;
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
        makeRoom(first);
        int count = 0;
        int top = Math.max(first.top, second.top);
        for (int y = top + top % pixelStep;
                y < Math.min(first.top + first.rows(), second.top + second.rows());
                y += pixelStep) {
            int a = y - first.top;
            int b = y - second.top;
            int left = Math.max(first.lefts[a], second.lefts[b]);
            int length = Math.min(first.lefts[a] + first.lengths[a], second.lefts[b] + second.lengths[b]) - left;
            for (int k = 0; length > 0 && k < Parameter.COUNT; k++) {
                System.arraycopy(
                        painters[firstSlot].slopes()[k],
                        first.starts[a] + left - first.lefts[a],
                        shared[0][k],
                        count,
                        length);
                System.arraycopy(
                        painters[secondSlot].slopes()[k],
                        second.starts[b] + left - second.lefts[b],
                        shared[1][k],
                        count,
                        length);
            }
            count += Math.max(0, length);
        }
        if (pixelStep == 2) {
            thin(shared[0], count, shared[0]);
            count = thin(shared[1], count, shared[1]);
        }
        for (int k = 0; count > 0 && k < Parameter.COUNT; k++) {
            Stamp.project(shared[0][k], shared[1], count, sums);
            for (int l = 0; l < Parameter.COUNT; l++) {
                equations.addCurvature(
                        firstSlot * Parameter.COUNT + k,
                        secondSlot * Parameter.COUNT + l,
                        pixelStep * pixelStep * sums[l]);
            }
        }
    }

    private void makeRoom(Stamp stamp) {
        if (shared[0][0].length < stamp.values.length) {
            for (float[][] side : shared) {
                Arrays.setAll(side, k -> new float[2 * stamp.values.length]);
            }
        }
    }

    /** Keeps every second value of each derivative, and returns how many those are. */
    private static int thin(float[][] slopes, int count, float[][] into) {
        int kept = (count + 1) / 2;
        for (int k = 0; k < Parameter.COUNT; k++) {
            float[] from = slopes[k];
            float[] to = into[k];
            for (int i = 0; i < kept; i++) {
                to[i] = from[2 * i];
            }
        }
        return kept;
    }
}
