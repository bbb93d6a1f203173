package myosintracker.refined.model;

/**
 * Photons are counted, so a pixel's variance grows with its light. In fluorescence a filament's own light matters; in
 * iSCAT the reference beam outshines it, and the gain is 0.
 *
 * @param gain the variance that a pixel gains for each unit of light
 */
public record ShotNoise(double gain) implements Noise {
    /** Weighted as a fit weights them, a rod's pixels have about this share of its peak. */
    private static final double USUAL_HEIGHT = 0.5;

    @Override
    public double ownVariance(Shape shape, double[] values) {
        return gain > 0 ? gain * USUAL_HEIGHT * shape.peak(values) : 0;
    }

    @Override
    public Noise withGain(double variancePerLight) {
        return new ShotNoise(variancePerLight);
    }

    @Override
    public Noise times(double factor) {
        return new ShotNoise(factor * gain);
    }
}
