package myosintracker.detection.rod;

/**
 * What the detector has learnt of a movie. Arrays are indexed by {@link Parameter}.
 *
 * @param unit the pixel noise, by which frames are divided
 * @param typical the usual shape
 * @param spread how much shapes differ between filaments
 * @param change how much each parameter changes from frame to frame
 * @param noise the variance of the noise as each parameter's fit feels it; 1 if pixels were independent
 * @param smoothedNoise the deviation of the noise in the image that is searched for new rods
 * @param misfit the share of a lone filament's signal energy that a rod does not explain
 */
record RodModel(
        double unit,
        double[] typical,
        double[] spread,
        double[] change,
        double[] noise,
        double smoothedNoise,
        double misfit) {
    double widthPx() {
        return Math.exp(typical[Parameter.LOG_WIDTH]);
    }

    double lengthPx() {
        return Math.exp(typical[Parameter.LOG_LENGTH]);
    }

    double flux() {
        return Math.exp(typical[Parameter.LOG_DENSITY]) * lengthPx();
    }

    /** The round Gaussian that best matches the typical rod at any angle. */
    double smoothingPx() {
        return Math.sqrt(widthPx() * Math.sqrt(widthPx() * widthPx() + lengthPx() * lengthPx() / 12));
    }

    double[] typicalAt(double xPx, double yPx, double angleRad) {
        double[] values = typical.clone();
        values[Parameter.X] = xPx;
        values[Parameter.Y] = yPx;
        values[Parameter.ANGLE] = angleRad;
        return values;
    }
}
