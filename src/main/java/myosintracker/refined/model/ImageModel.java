package myosintracker.refined.model;

import org.jspecify.annotations.Nullable;

/**
 * A frame is the sum of its objects' pictures, a smooth background and noise. This is what has been learnt of those, in
 * units of the movie's pixel noise.
 *
 * @param speck null where the filaments have no debris among them
 * @param specksPerFilament by number
 * @param change how much each {@link Parameter} changes from frame to frame
 * @param misfit the share of a lone filament's signal energy that the shape does not explain
 */
public record ImageModel(
        Shape shape,
        ShapePrior filament,
        @Nullable ShapePrior speck,
        double specksPerFilament,
        double[] change,
        double misfit,
        Noise noise,
        NoiseLevels levels) {
    /** Fewer specks per filament may be short filaments, and favouring specks would make more of those. */
    private static final double COMMON_SPECKS = 0.6;

    public boolean hasCommonSpecks() {
        return speck != null && specksPerFilament >= COMMON_SPECKS;
    }

    public double[] typical() {
        return filament.typical();
    }

    public double widthPx() {
        return filament.widthPx();
    }

    /** The usual blur of the sharper kind of object. */
    public double narrowestPx() {
        return speck == null ? widthPx() : Math.min(widthPx(), speck.widthPx());
    }

    public double lengthPx() {
        return filament.lengthPx();
    }

    public double flux() {
        return filament.flux();
    }

    /** The round Gaussian that best matches the typical rod at any angle. */
    public double smoothingPx() {
        return Math.sqrt(widthPx() * Math.sqrt(widthPx() * widthPx() + lengthPx() * lengthPx() / 12));
    }

    public double peak(double[] values) {
        return shape.peak(values);
    }

    public ImageModel with(NoiseLevels measured) {
        return new ImageModel(shape, filament, speck, specksPerFilament, change, misfit, noise, measured);
    }

    public ImageModel withSpecks(ShapePrior kind, double perFilament) {
        return new ImageModel(shape, filament, kind, perFilament, change, misfit, noise, levels);
    }
}
