package myosintracker.refined.model;

/**
 * The noise of the empty background as a fit feels it, over that of independent pixels. Speckle and residual actin are
 * correlated, and so weigh more on a wide template than on a sharp one.
 *
 * @param byParameter the variance along each {@link Parameter}'s slope
 * @param ofSpeck the same for the brightness of a speck, which is too small to feel the wider blots
 * @param smoothedDeviation of the image that is searched for new rods
 */
public record NoiseLevels(double[] byParameter, double ofSpeck, double smoothedDeviation) {
    public static NoiseLevels unknown() {
        return new NoiseLevels(new double[Parameter.COUNT], 0, 0);
    }

    /** For the brightness of a filament. */
    public double ofFilament() {
        return byParameter[Parameter.LOG_DENSITY];
    }
}
