package myosintracker.refined.model;

import myosintracker.common.NormalEquations;
import org.jspecify.annotations.Nullable;

/**
 * What a rod costs before the pixels are seen: little if it continues a filament of the frame before, and the price of
 * a landing if it is new. Deviations are priced by Student's t, so that an odd filament is unlikely but possible.
 */
public final class Prior {
    private static final double CONTINUATION_COST = 2;
    private static final double WIDE_TAILS = 4;
    private static final double NARROW_TAILS = 30;
    private static final double NEXT_TO_NOTHING = 1e-3;
    /** Keeps the equations solvable where the pixels say nothing, as of a round spot's angle. */
    private static final double[] LEAST_CURVATURE = {0.01, 0.01, 1};

    /** A speck needs no angle and no length to come out right, which makes it this much more probable, as a logarithm. */
    private static final double SPECK_SIMPLICITY = 3.5;
    /** As a share of a landing's cost: any more, and noise would pass for specks. */
    private static final double MOST_SPECK_DISCOUNT = 0.35;

    private final ImageModel model;
    private final double landingCost;
    private final double speckDiscount;

    public Prior(ImageModel model, double significance) {
        this.model = model;
        landingCost = significance * significance / 2;
        speckDiscount = !model.hasCommonSpecks()
                ? 0
                : Math.min(MOST_SPECK_DISCOUNT * landingCost, SPECK_SIMPLICITY + Math.log(model.specksPerFilament()));
    }

    public double cost(Rod rod) {
        return Math.min(asNewcomer(rod), asContinued(rod));
    }

    public boolean continues(Rod rod) {
        return asContinued(rod) < asNewcomer(rod);
    }

    /** What it costs beyond the most usual rod with such a past. */
    public double oddness(Rod rod) {
        return continues(rod) ? asContinued(rod) - CONTINUATION_COST : shapeCost(rod);
    }

    /** The cost of its shape, against what it was or else against its kind. */
    public double shapeCostGivenPast(Rod rod) {
        Rod.Memory memory = rod.memory;
        if (memory == null || !continues(rod)) {
            return shapeCost(rod);
        }
        return price(
                rod.changeSince(memory.values()), memory.variances(), Parameter.POSE, Parameter.COUNT, NARROW_TAILS);
    }

    /** Adds the cost's downhill slope and its curvature to the equations of a fit. */
    public void addTo(Rod rod, NormalEquations equations, int offset) {
        addTo(rod, continues(rod) ? rod.memory : null, kindOf(rod), equations, offset);
    }

    /**
     * For the measurement of a lone rod, which must show its own elongation and light, whatever its kind and its past. The
     * elongation L² is only held within about the usual filament's, so that pixels that say nothing leave it there.
     *
     * @param widePrior as if little were known of the blur and the bend too
     */
    public void addForMeasuring(Rod rod, boolean widePrior, NormalEquations equations) {
        ShapePrior kind = widePrior ? kindOf(rod).widened() : kindOf(rod);
        for (int k : new int[] {Parameter.LOG_WIDTH, Parameter.BEND}) {
            pull(rod.values[k] - kind.typical()[k], kind.spread()[k] * kind.spread()[k], WIDE_TAILS, equations, k);
        }
        double usualPx = Math.max(Math.max(model.lengthPx(), rod.lengthPx), ShapePrior.SHORTEST_FILAMENT * rod.widthPx);
        double curvature = Math.pow(2 * rod.lengthPx * rod.lengthPx / (usualPx * usualPx), 2);
        equations.addCurvature(Parameter.LOG_LENGTH, Parameter.LOG_LENGTH, curvature);
        // Any pull on the angle would carry the last frame's error over.
        equations.addCurvature(Parameter.ANGLE, Parameter.ANGLE, NEXT_TO_NOTHING * curvature);
        equations.addCurvature(Parameter.X, Parameter.X, LEAST_CURVATURE[Parameter.X]);
    }

    /** As for a newcomer. */
    public void addAsNewcomerTo(Rod rod, NormalEquations equations) {
        addTo(rod, null, kindOf(rod), equations, 0);
    }

    /** The kind whose shapes the rod's is most like. */
    public ShapePrior kindOf(Rod rod) {
        ShapePrior speck = model.speck();
        return speck != null && shapeCost(rod, speck) - speckDiscount < shapeCost(rod, model.filament())
                ? speck
                : model.filament();
    }

    private void addTo(Rod rod, Rod.@Nullable Memory memory, ShapePrior kind, NormalEquations equations, int offset) {
        double[] spread = kind.spread();
        double[] change = rod.changeSince(memory == null ? kind.typical() : memory.values());
        for (int k = 0; k < Parameter.COUNT; k++) {
            if (memory != null) {
                pull(
                        change[k],
                        memory.variances()[k],
                        k < Parameter.POSE ? WIDE_TAILS : NARROW_TAILS,
                        equations,
                        offset + k);
            } else if (k < Parameter.POSE) {
                equations.addCurvature(offset + k, offset + k, LEAST_CURVATURE[k]);
            } else {
                pull(change[k], spread[k] * spread[k], WIDE_TAILS, equations, offset + k);
            }
        }
    }

    /** The cost of its shape among its kind. */
    public double shapeCost(Rod rod) {
        return shapeCost(rod, kindOf(rod));
    }

    public double landingCost() {
        return landingCost;
    }

    public double asNewcomer(Rod rod) {
        if (Double.isNaN(rod.costAsNewcomer)) {
            ShapePrior kind = kindOf(rod);
            rod.costAsNewcomer = landingCost + shapeCost(rod, kind) - (kind == model.filament() ? 0 : speckDiscount);
        }
        return rod.costAsNewcomer;
    }

    private static double shapeCost(Rod rod, ShapePrior kind) {
        double[] deviations = new double[Parameter.COUNT];
        double[] variances = new double[Parameter.COUNT];
        for (int k = Parameter.POSE; k < Parameter.COUNT; k++) {
            deviations[k] = rod.values[k] - kind.typical()[k];
            variances[k] = kind.spread()[k] * kind.spread()[k];
        }
        return price(deviations, variances, Parameter.POSE, Parameter.COUNT, WIDE_TAILS);
    }

    private double asContinued(Rod rod) {
        Rod.Memory memory = rod.memory;
        if (memory == null) {
            return Double.POSITIVE_INFINITY;
        }
        if (Double.isNaN(rod.costAsContinued)) {
            double[] change = rod.changeSince(memory.values());
            rod.costAsContinued = CONTINUATION_COST
                    + price(change, memory.variances(), 0, Parameter.POSE, WIDE_TAILS)
                    + price(change, memory.variances(), Parameter.POSE, Parameter.COUNT, NARROW_TAILS);
        }
        return rod.costAsContinued;
    }

    /** Of a range of the parameters together. */
    private static double price(double[] deviations, double[] variances, int from, int to, double freedom) {
        double product = 1;
        for (int k = from; k < to; k++) {
            product *= 1 + deviations[k] * deviations[k] / (variances[k] * freedom);
        }
        return (freedom + 1) / 2 * Math.log(product);
    }

    private static void pull(double deviation, double variance, double freedom, NormalEquations equations, int index) {
        double weight = (freedom + 1) / (freedom * variance + deviation * deviation);
        equations.addCurvature(index, index, weight);
        equations.addDownhill(index, -weight * deviation);
    }
}
