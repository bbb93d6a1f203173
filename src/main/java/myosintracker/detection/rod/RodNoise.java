package myosintracker.detection.rod;

/** The variance that turns squares into costs at a rod. */
record RodNoise(RodModel model, Prior prior, RodSet rods, NoiseMap noiseMap, double significance) {
    /** Rings and halos reach this many widths. */
    private static final double HALO = 9;
    /** No real filament is an exact rod: another rod must explain more than this share of its neighbour's energy. */
    private static final double LEAST_MISFIT = 0.004;

    /** The learnt misfit is a median, and single filaments fit up to this many times worse. */
    private static final double MISFIT_MARGIN = 2;
    /** An object as heavy as this many filaments is an aggregate, which fits a rod this badly, and is left whole. */
    private static final double AGGREGATE_FILAMENTS = 2.6;

    private static final double AGGREGATE_MISFIT = 0.08;

    /** The noise, and what bright rods nearby leave unexplained. */
    double around(Rod rod, boolean itselfToo) {
        double unexplained = itselfToo ? unexplainedEnergy(rod) : 0;
        for (Rod other : rods.near(rod, HALO)) {
            boolean touches = rod.gapTo(other) < RodSet.TOUCHING;
            unexplained =
                    Math.max(unexplained, touches ? unexplainedEnergy(other) : usualMisfit() * other.stamp.energy());
        }
        return plain(rod) + unexplained / (significance * significance);
    }

    private double unexplainedEnergy(Rod rod) {
        return rod.stamp.energy()
                * (usualMisfit() + (rod.flux() > AGGREGATE_FILAMENTS * model.flux() ? AGGREGATE_MISFIT : 0));
    }

    private double usualMisfit() {
        return LEAST_MISFIT + MISFIT_MARGIN * model.misfit();
    }

    double plain(Rod rod) {
        return prior.kindOf(rod) == model.filament()
                ? noiseMap.variance(Parameter.LOG_DENSITY, rod.values)
                : noiseMap.speckVariance(rod.values);
    }
}
