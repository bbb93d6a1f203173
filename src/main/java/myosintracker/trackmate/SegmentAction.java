package myosintracker.trackmate;

import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.action.TrackMateAction;
import fiji.plugin.trackmate.action.TrackMateActionFactory;
import fiji.plugin.trackmate.gui.Fonts;
import fiji.plugin.trackmate.gui.Icons;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import java.awt.Frame;
import javax.swing.ImageIcon;
import myosintracker.imagej.dialogs.SettingsForm;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;

/** Asks for the analysis settings, and recomputes our features with them. */
@Plugin(type = TrackMateActionFactory.class)
public final class SegmentAction extends MyosinAction {
    public SegmentAction() {
        super(
                "MYOSIN_SEGMENT",
                "segment the motion",
                "Tells walking from diffusion with the scales and parameters that you choose, and recomputes the Myosin features. They stay if you detect again, and are saved in the XML file.");
    }

    @Override
    public ImageIcon getIcon() {
        return Icons.CALCULATOR_ICON;
    }

    @Override
    public TrackMateAction create() {
        return new SegmentAction();
    }

    @Override
    void run(TrackMate trackmate, DisplaySettings display, @Nullable Frame parent) {
        Settings before = RunRecord.of(trackmate).settings();
        SettingsForm form = new SettingsForm(Fonts.SMALL_FONT.deriveFont(12f))
                .add(MyosinTrackMate.ANALYSIS.stream()
                        .filter(setting -> !setting.isAdvanced())
                        .toList())
                .heading("Rarely changed")
                .add(MyosinTrackMate.ANALYSIS.stream()
                        .filter(Setting::isAdvanced)
                        .toList());
        form.show(before);
        ask(parent, form.panel(), () -> {
            MyosinTrackMate.segment(trackmate, form.applyTo(before));
            logSummary(MyosinTrackMate.result(trackmate));
        });
    }
}
