package myosintracker.detection.rod;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myosintracker.movie.Frame;
import org.jspecify.annotations.Nullable;

/** Fits a few rods jointly to what all other rods leave of the frame, by Levenberg and Marquardt's method. */
final class GroupFitter {
    static final int LARGEST_GROUP = 5;

    private static final int MOST_STEPS = 15;
    private static final double SETTLED_GAIN = 0.3;
    /** A fit may still gain this many times what its next step promises, and early on this much more. */
    private static final double HOPE = 3;

    private static final double PATIENCE = 10;
    private static final int PATIENT_STEPS = 4;
    /** After a step that gained less, the curvature has hardly changed and is used again. */
    private static final double SMALL_GAIN = 25;
    /** From this width on, pictures are so smooth that every second pixel of every second row gives the curvature. */
    private static final double SMOOTH_WIDTH_PX = 1.6;
    /** The longest step in each parameter; positions in widths. */
    private static final double[] LONGEST_STEP = {2, 1.5, 0.6, 0.6, 0.8, 0.3, Double.POSITIVE_INFINITY};

    /** A rod's picture at some values, with the memory that it carries. */
    record Start(double[] values, Rod.@Nullable Memory memory) {
        static Start of(Rod rod) {
            return new Start(rod.values, rod.memory);
        }
    }

    /** Fitted rods, and the cost that they add to a frame that lacks them. */
    record Fit(List<Rod> rods, double cost) {}

    private final Frame residual;
    private final Rectangle bounds;
    private final RodModel model;
    private final Prior prior;
    private final RodPainter[] painters = new RodPainter[LARGEST_GROUP + 1];
    private final float[][][] shared = new float[2][Parameter.COUNT][0];
    private final double[] sums = new double[Parameter.COUNT];
    private float[] pixels = new float[0];
    private PixelMask mask = PixelMask.NONE;

    GroupFitter(Frame residual, RodModel model, Prior prior) {
        this.residual = residual;
        this.model = model;
        this.prior = prior;
        bounds = new Rectangle(residual.width(), residual.height());
        Arrays.setAll(painters, i -> new RodPainter());
    }

    void useMask(PixelMask newMask) {
        mask = newMask;
    }

    Rod draw(Start start) {
        return sketchAll(List.of(start)).get(0);
    }

    /**
     * Leaves the residual as it was.
     *
     * @param noise the variance by which squares become costs
     * @param costToBeat the fit is given up once it clearly cannot get below this
     */
    Fit fit(List<Start> starts, double noise, double costToBeat) {
        List<Rod> rods = drawAll(starts);
        double cost = subtract(rods, noise);
        NormalEquations curvature = curvature(rods, noise);
        NormalEquations equations = withPriors(withSlope(curvature, rods, noise), rods);
        double damping = 0.01;
        for (int attempt = 0; attempt < MOST_STEPS && damping < 100; attempt++) {
            double[] step = equations.solve(damping);
            double expected = equations.expectedGain(step);
            if (!(expected > SETTLED_GAIN)
                    || cost - costToBeat > HOPE * expected + (attempt < PATIENT_STEPS ? PATIENCE : 0)) {
                break;
            }
            putBack(rods);
            List<Rod> trial = drawAll(stepped(rods, step));
            double trialCost = subtract(trial, noise);
            if (trialCost < cost) {
                double gain = cost - trialCost;
                rods = trial;
                cost = trialCost;
                if (gain < SETTLED_GAIN) {
                    break;
                }
                damping /= 4;
                curvature = gain < SMALL_GAIN && attempt % 3 != 2 ? curvature : curvature(rods, noise);
                equations = withPriors(withSlope(curvature, rods, noise), rods);
            } else {
                putBack(trial);
                takeOut(rods);
                damping = Math.max(0.2, 6 * damping);
            }
        }
        putBack(rods);
        return new Fit(rods, cost);
    }

    void takeOut(List<Rod> rods) {
        for (Rod rod : rods) {
            rod.stamp.paintOn(residual, -1);
        }
    }

    void putBack(List<Rod> rods) {
        for (Rod rod : rods) {
            rod.stamp.paintOn(residual, 1);
        }
    }

    /** Takes the rods out of the residual, and returns the cost that they add. */
    private double subtract(List<Rod> rods, double noise) {
        double cost = 0;
        for (Rod rod : rods) {
            cost += rod.stamp.addTo(residual, -1) / (2 * noise) + prior.cost(rod);
        }
        return cost;
    }

    /** Puts the rods back into the residual, and returns the change in its sum of squares. */
    double restore(List<Rod> rods) {
        double squares = 0;
        for (Rod rod : rods) {
            squares += rod.stamp.addTo(residual, 1);
        }
        return squares;
    }

    /** Draws rods that share the saturated pixels. For a group, {@link #equations} may follow. */
    List<Rod> drawAll(List<Start> starts) {
        return drawAll(starts, true);
    }

    /** The same without the derivatives that equations need. */
    List<Rod> sketchAll(List<Start> starts) {
        return drawAll(starts, false);
    }

    private List<Rod> drawAll(List<Start> starts, boolean withSlopes) {
        List<Rod> rods = new ArrayList<>();
        for (Start start : starts) {
            RodPainter painter = painters[Math.min(rods.size(), LARGEST_GROUP)];
            double[] values = bounded(start.values);
            Stamp stamp = withSlopes ? painter.paint(values, bounds) : painter.sketch(values, bounds);
            rods.add(new Rod(values, start.memory, mask.cut(stamp, painter.slopes)));
        }
        mask.release();
        return rods;
    }

    /** What the pixels alone say of the rods that were drawn last, once they are out of the residual. */
    NormalEquations equations(List<Rod> rods, double noise) {
        return withSlope(curvature(rods, noise), rods, noise);
    }

    /** Returns the same equations. */
    NormalEquations withPriors(NormalEquations equations, List<Rod> rods) {
        for (int i = 0; i < rods.size(); i++) {
            prior.addTo(rods.get(i), equations, i * Parameter.COUNT);
        }
        return equations;
    }

    private NormalEquations curvature(List<Rod> rods, double noise) {
        NormalEquations equations = new NormalEquations(rods.size() * Parameter.COUNT);
        int pixelStep = model.widthPx() >= SMOOTH_WIDTH_PX ? 2 : 1;
        for (int i = 0; i < rods.size(); i++) {
            addOwn(rods.get(i).stamp, i, pixelStep, pixelStep * pixelStep / noise, equations);
            for (int j = 0; j < i; j++) {
                addShared(
                        rods.get(i).stamp,
                        i,
                        rods.get(j).stamp,
                        j,
                        pixelStep,
                        pixelStep * pixelStep / noise,
                        equations);
            }
        }
        return equations;
    }

    private NormalEquations withSlope(NormalEquations curvature, List<Rod> rods, double noise) {
        NormalEquations equations = curvature.copy();
        for (int i = 0; i < rods.size(); i++) {
            Stamp stamp = rods.get(i).stamp;
            gather(stamp, 0, 0);
            Stamp.project(pixels, painters[i].slopes, stamp.values.length, sums);
            for (int k = 0; k < Parameter.COUNT; k++) {
                equations.addDownhill(i * Parameter.COUNT + k, sums[k] / noise);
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

    /** Limits keep a fit that has lost its way from drawing a huge or vanishing picture. */
    private double[] bounded(double[] values) {
        double[] bounded = values.clone();
        double typicalWidth = model.typical()[Parameter.LOG_WIDTH];
        Shape speck = model.speck();
        double narrowest = speck == null ? typicalWidth : Math.min(typicalWidth, speck.typical()[Parameter.LOG_WIDTH]);
        bounded[Parameter.LOG_WIDTH] =
                clamp(values[Parameter.LOG_WIDTH], Math.max(Math.log(0.5), narrowest - 1), typicalWidth + 1.3);
        bounded[Parameter.LOG_LENGTH] = clamp(
                values[Parameter.LOG_LENGTH],
                narrowest + Math.log(Shape.POINT_LENGTH),
                Math.max(model.typical()[Parameter.LOG_LENGTH], typicalWidth + 1) + 1.6);
        double sharpest = 1 / Math.exp(bounded[Parameter.LOG_LENGTH]);
        bounded[Parameter.BEND] = clamp(values[Parameter.BEND], -sharpest, sharpest);
        return bounded;
    }

    private List<Start> stepped(List<Rod> rods, double[] step) {
        double shrink = 1;
        for (int i = 0; i < step.length; i++) {
            int k = i % Parameter.COUNT;
            shrink = Math.max(
                    shrink, Math.abs(step[i]) / (LONGEST_STEP[k] * (k < Parameter.ANGLE ? model.widthPx() : 1)));
        }
        double[] taken = step.clone();
        for (int i = 0; i < taken.length; i++) {
            taken[i] /= shrink;
        }
        List<Start> starts = new ArrayList<>();
        for (Rod rod : rods) {
            starts.add(new Start(Rod.moved(rod.values, taken, starts.size() * Parameter.COUNT), rod.memory));
        }
        return starts;
    }

    private void addOwn(Stamp stamp, int slot, int pixelStep, double weight, NormalEquations equations) {
        makeRoom(stamp);
        float[][] slopes = pixelStep == 2 ? shared[0] : painters[slot].slopes;
        int count = pixelStep == 2 ? thin(painters[slot].slopes, stamp.evenCount, slopes) : stamp.values.length;
        int offset = slot * Parameter.COUNT;
        for (int k = 0; k < Parameter.COUNT; k++) {
            // All seven sums together cost as much as four apart.
            boolean together = 2 * k > Parameter.COUNT;
            if (together) {
                Stamp.project(slopes[k], slopes, count, sums);
            }
            for (int l = 0; l <= k; l++) {
                equations.addCurvature(
                        offset + k, offset + l, weight * (together ? sums[l] : Stamp.dot(slopes[k], slopes[l], count)));
            }
        }
    }

    private void addShared(
            Stamp first,
            int firstSlot,
            Stamp second,
            int secondSlot,
            int pixelStep,
            double weight,
            NormalEquations equations) {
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
                        painters[firstSlot].slopes[k],
                        first.starts[a] + left - first.lefts[a],
                        shared[0][k],
                        count,
                        length);
                System.arraycopy(
                        painters[secondSlot].slopes[k],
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
                        firstSlot * Parameter.COUNT + k, secondSlot * Parameter.COUNT + l, weight * sums[l]);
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

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
