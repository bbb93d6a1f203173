package myosintracker.refined.search;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myosintracker.common.NormalEquations;
import myosintracker.movie.Frame;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Prior;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Shape;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.model.Stamp;
import org.jspecify.annotations.Nullable;

/** Fits a few rods jointly to what all other rods leave of the frame, by Levenberg and Marquardt's method. */
final class GroupFitter {
    static final int LARGEST_GROUP = 5;

    private static final int MOST_STEPS = 15;
    private static final double SETTLED_GAIN = 0.3;
    /** A lone rod has also settled once a step would gain less than this share of its energy over the noise. */
    private static final double SETTLED_SHARE = 0.002;
    /** But never more, or a rival with one more rod could win by what is left. */
    private static final double MOST_UNSETTLED_GAIN = 3;
    /** A filament is taken to have left if less than this share of its light is where it was. */
    private static final double LEAST_REMAINING = 0.2;
    /** A fit may still gain this many times what its next step promises, and early on this much more. */
    private static final double GAIN_OVER_PREDICTED = 3;

    private static final double EARLY_EXTRA_GAIN = 10;
    private static final int EARLY_STEPS = 4;
    /** After a step that gained less, the curvature has hardly changed and is used again. */
    private static final double SMALL_GAIN = 25;
    /** It gives the errors too, until steps have gained this share of the faintest rod's energy over the noise. */
    private static final double SAME_CURVATURE_SHARE = 0.02;
    /** The longest step in each parameter; positions in widths. */
    private static final double[] LONGEST_STEP = {2, 1.5, 0.6, 0.6, 0.8, 0.3, Double.POSITIVE_INFINITY};

    private static final float[][] NO_SLOPES = {};

    /** A rod's picture at some values, with the memory that it carries. */
    record Start(double[] values, Rod.@Nullable Memory memory) {
        static Start of(Rod rod) {
            return new Start(rod.values, rod.memory);
        }

        static Start of(Rod.Memory memory) {
            return new Start(memory.values(), memory);
        }
    }

    /** Fitted rods, and the cost that they add to a frame that lacks them. */
    record Fit(List<Rod> rods, double cost) {}

    private final Frame residual;
    private final Rectangle2D bounds;
    private final double[] change;
    private final double widthPx;
    private final double leastLogWidth;
    private final double mostLogWidth;
    private final double leastLogLength;
    private final double mostLogLength;
    private final Prior prior;
    private final Shape.Painter[] painters = new Shape.Painter[LARGEST_GROUP + 1];
    private final PixelEquations pixels;
    private PixelMask mask = PixelMask.NONE;

    GroupFitter(Frame residual, ImageModel model, Prior prior) {
        this.residual = residual;
        this.prior = prior;
        // Unlike java.awt.Rectangle, this loads no native library.
        bounds = new Rectangle2D.Double(0, 0, residual.width(), residual.height());
        Arrays.setAll(painters, i -> model.shape().painter());
        pixels = new PixelEquations(residual, painters, model.widthPx());
        change = model.change();
        widthPx = model.widthPx();
        double typicalWidth = model.typical()[Parameter.LOG_WIDTH];
        double narrowest = Math.log(model.narrowestPx());
        leastLogWidth = Math.max(Math.log(0.5), narrowest - 1);
        mostLogWidth = typicalWidth + 1.3;
        leastLogLength = narrowest + Math.log(ShapePrior.POINT_LENGTH);
        mostLogLength = Math.max(model.typical()[Parameter.LOG_LENGTH], typicalWidth + 1) + 1.6;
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
        NormalEquations seen = pixels.of(rods);
        double costAtCurvature = cost;
        NormalEquations equations = withPriors(seen.over(noise), rods);
        double damping = 0.01;
        for (int attempt = 0; attempt < MOST_STEPS && damping < 100; attempt++) {
            double[] step = equations.solve(damping);
            double expected = equations.expectedGain(step);
            if (!(expected > settledGain(rods, noise))
                    || cost - costToBeat
                            > GAIN_OVER_PREDICTED * expected + (attempt < EARLY_STEPS ? EARLY_EXTRA_GAIN : 0)) {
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
                    putBack(rods);
                    return new Fit(rods, cost);
                }
                damping /= 4;
                boolean afresh = gain >= SMALL_GAIN || attempt % 3 == 2;
                seen = afresh ? pixels.of(rods) : pixels.withCurvatureOf(seen, rods);
                costAtCurvature = afresh ? cost : costAtCurvature;
                equations = withPriors(seen.over(noise), rods);
            } else {
                putBack(trial);
                takeOut(rods);
                damping = Math.max(0.2, 6 * damping);
            }
        }
        putBack(rods);
        keep(new Rod.GroupEquations(rods, seen), (costAtCurvature - cost) * noise);
        return new Fit(rods, cost);
    }

    private static void keep(Rod.GroupEquations last, double gainedSinceCurvature) {
        for (Rod rod : last.rods()) {
            // A round rod's slopes change much for a small gain.
            if (gainedSinceCurvature > SAME_CURVATURE_SHARE * rod.stamp.energy()
                    || gainedSinceCurvature > 0 && rod.isRound()) {
                return;
            }
        }
        for (Rod rod : last.rods()) {
            rod.lastEquations = last;
        }
    }

    /** Where the fit of a rod of the frame before starts, which is out of the residual. Null if it has left. */
    @Nullable
    Start followed(Rod rod) {
        Overlap overlap = new Overlap(rod, residual);
        Rod.Memory memory = rod.memory;
        if (!(overlap.share() > LEAST_REMAINING)) {
            return null;
        }
        double reachPx = rod.lengthPx / 2 + 2 * rod.widthPx;
        if (memory == null
                || !mask.isEmpty()
                || !bounds.contains(rod.x() - reachPx, rod.y() - reachPx, 2 * reachPx, 2 * reachPx)) {
            return Start.of(rod);
        }
        double[] step = overlap.step();
        for (int k = 0; k < Parameter.POSE; k++) {
            // Where the pose is less certain than it is changeable, most of the step is noise.
            step[k] *= change[k] * change[k] / memory.variances()[k];
        }
        return stepped(List.of(rod), step).get(0);
    }

    /**
     * A lone rod's measurement takes one more step, which ends at the best fit if it changes the picture little. A round
     * object's does not, since its angle and length are nearly free.
     */
    private static double settledGain(List<Rod> rods, double noise) {
        Rod first = rods.get(0);
        return rods.size() == 1 && !first.isRound()
                ? clamp(SETTLED_SHARE * first.stamp.energy() / noise, SETTLED_GAIN, MOST_UNSETTLED_GAIN)
                : SETTLED_GAIN;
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

    /** Draws rods that share the saturated pixels. For a group, their equations may follow. */
    private List<Rod> drawAll(List<Start> starts) {
        return drawAll(starts, true);
    }

    /** The same without the derivatives that equations need. */
    List<Rod> sketchAll(List<Start> starts) {
        return drawAll(starts, false);
    }

    private List<Rod> drawAll(List<Start> starts, boolean withSlopes) {
        List<Rod> rods = new ArrayList<>();
        for (Start start : starts) {
            Shape.Painter painter = painters[Math.min(rods.size(), LARGEST_GROUP)];
            double[] values = bounded(start.values);
            Stamp stamp = withSlopes ? painter.paint(values, bounds) : painter.sketch(values, bounds);
            rods.add(new Rod(values, start.memory, mask.cut(stamp, withSlopes ? painter.slopes() : NO_SLOPES)));
        }
        mask.release();
        return rods;
    }

    /** What the pixels say of a group that is out of the residual. Its order may change. */
    Rod.GroupEquations equationsOf(List<Rod> group) {
        Rod.GroupEquations last = group.get(0).lastEquations;
        if (last != null
                && last.rods().size() == group.size()
                && group.containsAll(last.rods())
                && pixels.stillGive(last)) {
            return last;
        }
        drawAll(Proposals.starts(group));
        return new Rod.GroupEquations(group, pixels.of(group));
    }

    /** Returns the same equations. */
    NormalEquations withPriors(NormalEquations equations, List<Rod> rods) {
        for (int i = 0; i < rods.size(); i++) {
            prior.addTo(rods.get(i), equations, i * Parameter.COUNT);
        }
        return equations;
    }

    /** What the residual holds under a rod beyond the pixel noise, as a sum of squares. */
    double leftUnder(Rod rod) {
        return rod.stamp.smoothSquares(residual);
    }

    /** The residual's overlap with a picture, moved by whole pixels. */
    double overlap(Stamp stamp, int dx, int dy) {
        return pixels.overlap(stamp, dx, dy);
    }

    /** Limits keep a fit that has lost its way from drawing a huge or vanishing picture. */
    private double[] bounded(double[] values) {
        double[] bounded = values.clone();
        bounded[Parameter.LOG_WIDTH] = clamp(values[Parameter.LOG_WIDTH], leastLogWidth, mostLogWidth);
        bounded[Parameter.LOG_LENGTH] = clamp(values[Parameter.LOG_LENGTH], leastLogLength, mostLogLength);
        double sharpest = 1 / Math.exp(bounded[Parameter.LOG_LENGTH]);
        bounded[Parameter.BEND] = clamp(values[Parameter.BEND], -sharpest, sharpest);
        return bounded;
    }

    private List<Start> stepped(List<Rod> rods, double[] step) {
        double shrink = 1;
        for (int i = 0; i < step.length; i++) {
            int k = i % Parameter.COUNT;
            shrink = Math.max(shrink, Math.abs(step[i]) / (LONGEST_STEP[k] * (k < Parameter.ANGLE ? widthPx : 1)));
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

    private static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
