package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.detection.DetectorKeys;
import java.util.List;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;

/**
 * What TrackMate's own settings tell of a run, for a model that does not tell it itself: one made by other modules or
 * without our analyzers, or the XML of release 1.0 once its best spots have been deleted.
 */
final class StockSettings {
    private StockSettings() {}

    /** Leaves out what need not be read, given what is {@code known}. */
    static Notes notes(fiji.plugin.trackmate.Settings own, Model model, Notes known) {
        Notes notes = new Notes();
        if (!known.has(Images.WIDTH) && own.width > 0) {
            notes.with(Images.WIDTH, own.width)
                    .with(Images.HEIGHT, own.height)
                    .with(Images.SLICES, own.nslices)
                    .with(Images.FRAMES, own.nframes)
                    .with(Images.PIXEL_WIDTH, own.dx)
                    .with(Images.PIXEL_HEIGHT, own.dy)
                    .fillFrom(Images.scales(own.dx, own.dy, model.getSpaceUnits(), own.dt, model.getTimeUnits()));
        }
        notes.with(SearchedPart.FIRST, own.tstart)
                .with(SearchedPart.END, own.tend + 1)
                .with(SearchedPart.IN_ROI, !SearchedPart.coversAll(own.getRoi(), own.width, own.height));
        if (!known.has(SearchedPart.OUTLINE) && own.getRoi() != null) {
            notes.fillFrom(SearchedPart.notes(SearchedPart.outline(own.getRoi())));
        }

        Settings settings = Settings.defaults();
        if (own.detectorFactory instanceof MyosinDetectorFactory<?>
                && SettingsMaps.DETECTOR.check(own.detectorSettings) == null) {
            settings = SettingsMaps.DETECTOR.apply(own.detectorSettings, settings);
            notes.with(settings, Setting.of(Setting.Stage.DETECTION)).with(settings, List.of(Setting.METHOD));
        }
        if (own.trackerFactory instanceof MyosinTrackerFactory
                && SettingsMaps.TRACKER.check(own.trackerSettings) == null
                && !model.getTrackModel().edgeSet().isEmpty()) {
            settings = SettingsMaps.TRACKER.apply(own.trackerSettings, settings);
            notes.with(settings, SettingsMaps.TRACKER.settings()).fillFrom(RunRecord.ofModules(settings));
        }
        return notes;
    }

    /** The channel that the detector searched, counted from 1. */
    static Object channel(fiji.plugin.trackmate.Settings own) {
        return own.detectorSettings.getOrDefault(DetectorKeys.KEY_TARGET_CHANNEL, 1);
    }
}
