package myosintracker.trackmate;

import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.action.TrackMateAction;
import fiji.plugin.trackmate.action.TrackMateActionFactory;
import fiji.plugin.trackmate.gui.Icons;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import fiji.plugin.trackmate.visualization.hyperstack.SpotOverlay;
import fiji.plugin.trackmate.visualization.hyperstack.TrackOverlay;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Frame;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.swing.ImageIcon;
import myosintracker.common.InputException;
import myosintracker.imagej.FrameOverlay;
import myosintracker.pipeline.Result;
import myosintracker.report.overlay.OverlayPainter;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;

/** Draws our overlay in place of TrackMate's. */
@Plugin(type = TrackMateActionFactory.class)
public final class OverlayAction extends MyosinAction {
    private static final String TRACKMATES_OWN = "TrackMate";

    public OverlayAction() {
        super(
                "MYOSIN_OVERLAY",
                "overlay the filaments",
                "Draws ellipses, head arrows and trails coloured by state on the stack. Run it again after editing tracks.");
    }

    @Override
    public ImageIcon getIcon() {
        return Icons.PENCIL_ICON;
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
        Result result = MyosinTrackMate.result(trackmate);
        FrameOverlay.show(image, result, new OverlayPainter(result.analysis().filaments()));
        hideTrackMatesOwn(image, display);
        logger.log("TrackMate's own spots and tracks are hidden until you change a display option.\n");
    }

    /** Not through the display settings, which the XML keeps: it would look empty when it is loaded. */
    private static void hideTrackMatesOwn(ImagePlus image, DisplaySettings display) {
        List<Roi> own = Stream.ofNullable(image.getOverlay())
                .flatMap(overlay -> Arrays.stream(overlay.toArray()))
                .filter(roi -> roi instanceof SpotOverlay || roi instanceof TrackOverlay)
                .toList();
        own.forEach(roi -> roi.setName(TRACKMATES_OWN));
        FrameOverlay.replace(image, TRACKMATES_OWN, List.of());
        AtomicBoolean hidden = new AtomicBoolean(!own.isEmpty());
        display.listeners().add(() -> {
            if (hidden.getAndSet(false)) {
                FrameOverlay.clear(image);
                FrameOverlay.replace(image, TRACKMATES_OWN, own);
            }
        });
    }
}
