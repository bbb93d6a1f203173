package myosintracker.refined.search;

import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Prior;
import myosintracker.refined.model.Rod;

/** The variance that turns squares into costs at a rod. */
record LocalNoise(ImageModel model, Prior prior, RodSet rods, NoiseMap noiseMap, double significance) {
    /** Rings and halos reach this many widths. */
    private static final double HALO = 9;
    /** No real filament is an exact rod: another rod must explain more than this share of its neighbour's energy. */
    private static final double LEAST_MISFIT = 0.004;

    /** The learnt misfit is a median, and single filaments fit up to this many times worse. */
    private static final double MISFIT_MARGIN = 2;

    /** An object as heavy as this many filaments is an aggregate, which fits a rod this badly, and is left whole. */
    private static final double AGGREGATE_FILAMENTS = 2.6;

    private static final double AGGREGATE_MISFIT = 0.08;

    /** The noise, with that of the neighbours' light and what they leave unexplained. */
    double around(Rod rod, boolean itselfToo) {
        double unexplained = itselfToo ? unexplainedEnergy(rod, true) : 0;
        double shot = 0;
        for (Rod other : rods.near(rod, HALO)) {
            boolean touches = rod.gapTo(other) < RodSet.TOUCHING;
            unexplained = Math.max(unexplained, unexplainedEnergy(other, touches));
            shot = Math.max(shot, touches ? model.noise().ownVariance(model.shape(), other.values) : 0);
        }
        return plain(rod) + shot + unexplained / (significance * significance);
    }

    private double unexplainedEnergy(Rod rod, boolean touches) {
        boolean aggregate = touches && rod.flux() > AGGREGATE_FILAMENTS * model.flux();
        return rod.stamp.energy()
                * (LEAST_MISFIT + MISFIT_MARGIN * model.misfit() + (aggregate ? AGGREGATE_MISFIT : 0));
    }

    /** Of the background and of its own light. */
    double plain(Rod rod) {
        double background = prior.kindOf(rod) == model.filament()
                ? noiseMap.filamentVariance(rod.values)
                : noiseMap.speckVariance(rod.values);
        return background + model.noise().ownVariance(model.shape(), rod.values);
    }
}
