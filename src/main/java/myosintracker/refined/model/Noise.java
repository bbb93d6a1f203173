package myosintracker.refined.model;

/**
 * What an object's own light adds to the variance of the pixels under it, in units of the empty background's. The fitter
 * and the search know no more of it than this; the background's part is measured, in {@link NoiseLevels}.
 */
public interface Noise {
    double ownVariance(Shape shape, double[] values);

    /** The variance for each unit of light. */
    double gain();

    /** For a movie whose lone filaments show this much variance for each unit of their light. */
    Noise withGain(double variancePerLight);

    /** For pixels in whose units the same light adds so many times the variance. */
    Noise times(double factor);
}
