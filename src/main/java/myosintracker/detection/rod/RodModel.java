package myosintracker.detection.rod;

import org.jspecify.annotations.Nullable;

/**
 * What the detector has learnt of a movie, in units of its pixel noise. Arrays are indexed by {@link Parameter}.
 *
 * @param speck null where the filaments have no debris among them
 * @param specksPerFilament by number
 * @param change how much each parameter changes from frame to frame
 * @param noise the variance of the noise as each parameter's fit feels it; 1 if pixels were independent
 * @param speckNoise the same for the brightness of a speck, which is too small to feel the wider blots
 * @param smoothedNoise the deviation of the noise in the image that is searched for new rods
 * @param misfit the share of a lone filament's signal energy that a rod does not explain
 * @param shotNoise the variance that a pixel gains for each unit of a rod's light: none in iSCAT, much in fluorescence
 */
record RodModel(
        Shape filament,
        @Nullable Shape speck,
        double specksPerFilament,
        double[] change,
        double[] noise,
        double speckNoise,
        double smoothedNoise,
        double misfit,
        double shotNoise) {
    /** Fewer specks per filament may be short filaments, and favouring specks would make more of those. */
    private static final double COMMON_SPECKS = 0.6;

    boolean hasCommonSpecks() {
        return speck != null && specksPerFilament >= COMMON_SPECKS;
    }

    double[] typical() {
        return filament.typical();
    }

    double widthPx() {
        return filament.widthPx();
    }

    double lengthPx() {
        return filament.lengthPx();
    }

    double flux() {
        return filament.flux();
    }

    /** The round Gaussian that best matches the typical rod at any angle. */
    double smoothingPx() {
        return Math.sqrt(widthPx() * Math.sqrt(widthPx() * widthPx() + lengthPx() * lengthPx() / 12));
    }

    RodModel withNoise(double[] newNoise, double newSpeckNoise, double newSmoothedNoise) {
        return new RodModel(
                filament,
                speck,
                specksPerFilament,
                change,
                newNoise,
                newSpeckNoise,
                newSmoothedNoise,
                misfit,
                shotNoise);
    }
}
