package myosintracker.track;

/**
 * What the refined detector measured of a movie, besides its spots. The usual rod's figures are NaN if none was found.
 *
 * @param hotPixels pixels that stand out alone throughout the movie, bright or dark; their neighbours stood in for them
 * @param clippedShare of the pixels, those cut off on the background's side
 * @param saturatedShare of the pixels, those cut off on the filaments' side
 * @param unexplainedShare of the light that stands out of the noise, with either sign, what no rod accounts for
 * @param lengthPx of the usual rod, without the blur
 * @param widthPx of the usual rod: the standard deviation across it
 * @param signalToNoise of the usual rod as a whole, on the scale of the setting {@code significance}
 * @param shotNoise the variance that a pixel gains for each unit of an object's light; 0 in iSCAT
 * @param bareZonePx the light that a filament's middle lacks, as a length of the filament
 * @param curvedShare of the rods' light, what is in those that are visibly curved
 */
public record Observations(
        int hotPixels,
        double clippedShare,
        double saturatedShare,
        double unexplainedShare,
        double lengthPx,
        double widthPx,
        double signalToNoise,
        double shotNoise,
        double bareZonePx,
        double curvedShare) {}
