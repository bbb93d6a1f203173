package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.gui.Fonts;
import fiji.plugin.trackmate.gui.components.ConfigurationPanel;
import fiji.plugin.trackmate.tracking.SpotTracker;
import fiji.plugin.trackmate.tracking.SpotTrackerFactory;
import java.awt.BorderLayout;
import java.util.Map;
import javax.swing.JLabel;
import org.jdom2.Element;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;

/** Our linking, in TrackMate's list of trackers. */
@Plugin(type = SpotTrackerFactory.class, priority = org.scijava.Priority.LOW)
public final class MyosinTrackerFactory implements SpotTrackerFactory {
    static final String KEY = "MYOSIN_TRACKER";

    public MyosinTrackerFactory() {}

    @Override
    public SpotTracker create(SpotCollection spots, Map<String, Object> settings) {
        return new MyosinLinker(spots, settings);
    }

    @Override
    public ConfigurationPanel getTrackerConfigurationPanel(Model model) {
        ModulePanel panel = new ModulePanel(getName(), SettingsMaps.TRACKER);
        JLabel hint = new JLabel(
                "<html>Distances are in pixels. The diffusivity that tells walking from diffusion is set in the action <i>Myosin: segment the motion</i>, on the last panel.");
        hint.setFont(Fonts.SMALL_FONT);
        panel.add(hint, BorderLayout.SOUTH);
        return panel;
    }

    @Override
    public Map<String, Object> getDefaultSettings() {
        return SettingsMaps.TRACKER.defaults();
    }

    @Override
    public @Nullable String checkSettings(Map<String, Object> settings) {
        return SettingsMaps.TRACKER.check(settings);
    }

    @Override
    public @Nullable String unmarshal(Element element, Map<String, Object> settings) {
        SettingsMaps.TRACKER.unmarshal(element, settings);
        return null;
    }

    @Override
    public String getKey() {
        return KEY;
    }

    @Override
    public String getName() {
        return "Myosin filament tracker";
    }

    @Override
    public String getInfoText() {
        return "<html>Links filaments in 2D movies, without splits or merges.<p>The <b>paper</b> method lets the oldest track take its nearest spot of similar area. The <b>refined</b> one"
                + " assigns all spots of a frame at once, by position, orientation, length and contrast, and closes short gaps.<p>Spots from other detectors are linked by position alone.</html>";
    }
}
