package myosintracker.trackmate;

import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.action.TrackMateAction;
import fiji.plugin.trackmate.action.TrackMateActionFactory;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import ij.ImagePlus;
import java.awt.Frame;
import myosintracker.common.InputException;
import myosintracker.imagej.FrameOverlay;
import myosintracker.report.overlay.OverlayPainter;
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
        ImagePlus image = trackmate.getSettings().imp;
        if (image == null || !RunRecord.of(trackmate).isOf(image)) {
            throw new InputException(
                    "The overlay needs the movie that was tracked. Put it beside the XML file, and load that again.");
        }
        FrameOverlay.show(
                image,
                new OverlayPainter(MyosinTrackMate.result(trackmate).analysis().filaments()));
        display.setSpotVisible(false);
        display.setTrackVisible(false);
        logger.log("TrackMate's own spots and tracks are hidden; the display options bring them back.\n");
    }
}
