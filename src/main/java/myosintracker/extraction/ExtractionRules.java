package myosintracker.extraction;

import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;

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
        double cleanExponent) {
    /** For objects that are half as long and half as wide. */
    public ExtractionRules forHalfTheSize() {
        return new ExtractionRules(
                thresholdSigmas,
                Math.max(1, minPixels / 4),
                meshPx,
                meshFilterTiles,
                deblendLevels,
                deblendContrast,
                cleanExponent);
    }

    public static ExtractionRules of(SettingValues settings) {
        return new ExtractionRules(
                settings.number(Setting.THRESHOLD),
                settings.integer(Setting.MIN_PIXELS),
                settings.integer(Setting.MESH_SIZE),
                settings.integer(Setting.MESH_FILTER),
                settings.integer(Setting.DEBLEND_LEVELS),
                settings.number(Setting.DEBLEND_CONTRAST),
                settings.number(Setting.CLEAN));
    }
}
