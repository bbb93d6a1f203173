package myosintracker.method;

import myosintracker.detection.sep.ExtractionRules;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;

/** The settings of the source extraction, with which every method estimates the background. */
public final class Extraction {
    private Extraction() {}

    public static ExtractionRules rules(SettingValues settings) {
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
