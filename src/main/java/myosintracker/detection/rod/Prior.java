package myosintracker.detection.rod;

import org.jspecify.annotations.Nullable;

/**
 * What a rod costs before the pixels are seen: little if it continues a filament of the frame before, and the price of
 * a landing if it is new. Deviations are priced by Student's t, so that an odd filament is unlikely but possible.
 */
final class Prior {
    private static final double CONTINUATION_COST = 2;
    private static final double WIDE_TAILS = 4;
    private static final double NARROW_TAILS = 30;
    /** Keeps the equations solvable where the pixels say nothing, as of a round spot's angle. */
    private static final double[] LEAST_CURVATURE = {0.01, 0.01, 1};

    /** A speck needs no angle and no length to come out right, which makes it this much more probable, as a logarithm. */
    private static final double SPECK_SIMPLICITY = 3.5;
    /** As a share of a landing's cost: any more, and noise would pass for specks. */
    private static final double MOST_SPECK_DISCOUNT = 0.35;

    private final RodModel model;
    private final double landingCost;
    private final double speckDiscount;

    Prior(RodModel model, double significance) {
        this.model = model;
        landingCost = significance * significance / 2;
        speckDiscount = !model.hasCommonSpecks()
                ? 0
                : Math.min(MOST_SPECK_DISCOUNT * landingCost, SPECK_SIMPLICITY + Math.log(model.specksPerFilament()));
    }

    double cost(Rod rod) {
        return Math.min(asNewcomer(rod), asContinued(rod));
    }

    boolean continues(Rod rod) {
        return asContinued(rod) < asNewcomer(rod);
    }

    /** How odd its shape is, against what it was or else against the population. */
    double surprise(Rod rod) {
        Rod.Memory memory = rod.memory;
        if (memory == null || !continues(rod)) {
            return oddness(rod);
        }
        return price(
                rod.changeSince(memory.values()), memory.variances(), Parameter.POSE, Parameter.COUNT, NARROW_TAILS);
    }

    /** Adds the cost's downhill slope and its curvature to the equations of a fit. */
    void addTo(Rod rod, NormalEquations equations, int offset) {
        addTo(rod, continues(rod) ? rod.memory : null, kindOf(rod), equations, offset);
    }

    /** As for a newcomer. With {@code openMind}, as if little were known of its kind. */
    void addForgetfullyTo(Rod rod, boolean openMind, NormalEquations equations) {
        addTo(rod, null, openMind ? kindOf(rod).widened() : kindOf(rod), equations, 0);
    }

    /** The kind whose shapes the rod's is most like. */
    Shape kindOf(Rod rod) {
        Shape speck = model.speck();
        return speck != null && oddness(rod, speck) - speckDiscount < oddness(rod, model.filament())
                ? speck
                : model.filament();
    }

    private void addTo(Rod rod, Rod.@Nullable Memory memory, Shape kind, NormalEquations equations, int offset) {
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

    /** How odd its shape is among its kind. */
    double oddness(Rod rod) {
        return oddness(rod, kindOf(rod));
    }

    double landingCost() {
        return landingCost;
    }

    double asNewcomer(Rod rod) {
        if (Double.isNaN(rod.costAsNewcomer)) {
            Shape kind = kindOf(rod);
            rod.costAsNewcomer = landingCost + oddness(rod, kind) - (kind == model.filament() ? 0 : speckDiscount);
        }
        return rod.costAsNewcomer;
    }

    private static double oddness(Rod rod, Shape kind) {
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
