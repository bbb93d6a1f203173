package myosintracker.detection.sep;

/**
 * The settings of the source extraction.
 *
 * @param thresholdSigmas in units of the global background RMS
 * @param meshFilterTiles the width of the median filter over the background mesh
 * @param deblendContrast the share of a region's flux that a branch needs to count as an object
 * @param cleanExponent the steepness of the wings assumed in cleaning; 0 turns cleaning off
 */
public record ExtractionRules(
        double thresholdSigmas,
        int minPixels,
        int meshPx,
        int meshFilterTiles,
        int deblendLevels,
        double deblendContrast,
        double cleanExponent) {}
