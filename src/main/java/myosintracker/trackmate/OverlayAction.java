package myosintracker.trackmate;

import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.action.TrackMateAction;
import fiji.plugin.trackmate.action.TrackMateActionFactory;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import java.awt.Frame;
import myosintracker.imagej.FrameOverlay;
import myosintracker.report.OverlayPainter;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;

/** Draws our overlay in place of TrackMate's. */
@Plugin(type = TrackMateActionFactory.class)
public final class OverlayAction extends MyosinAction {
    public OverlayAction() {
        super(
                "MYOSIN_OVERLAY",
                "overlay the filaments",
                "Draws ellipses, head arrows and trails coloured by state on the stack. Run it again after editing tracks.");
    }

    @Override
    public TrackMateAction create() {
        return new OverlayAction();
    }

    @Override
    void run(TrackMate trackmate, DisplaySettings display, @Nullable Frame parent) {
        FrameOverlay.show(
                trackmate.getSettings().imp,
                new OverlayPainter(MyosinTrackMate.result(trackmate).analysis().filaments()));
        display.setSpotVisible(false);
        display.setTrackVisible(false);
        logger.log("TrackMate's own spots and tracks are hidden; the display options bring them back.\n");
    }
}
