package myosintracker.imagej;

import ij.ImagePlus;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Result;
import org.jspecify.annotations.Nullable;

/** Opens TrackMate's wizard with our detector and tracker and, after a run, with its tracks. */
public final class OpenInTrackMate extends PlainCommand {
    /** Found by name, since this package must load where TrackMate is absent. */
    private static final String LAUNCHER = "myosintracker.trackmate.WizardLauncher";

    /** What the TrackMate modules provide. */
    public interface Launcher {
        void open(ImagePlus image, @Nullable Result result);
    }

    public OpenInTrackMate() {}

    @Override
    void execute(Request request, RunControl control) {
        Launcher launcher = launcher();
        ImagePlus image = currentImage();
        ShownResult shown = ShownResult.find(image);
        FrameOverlay.replace(image, FrameOverlay.NAME, List.of());
        launcher.open(image, shown == null ? null : shown.result);
    }

    private static Launcher launcher() {
        try {
            Class.forName("fiji.plugin.trackmate.TrackMateFactoryBase", false, OpenInTrackMate.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            throw new InputException(
                    "TrackMate 8 is not installed. It comes with current Fiji (fiji.sc). The rest of this menu works without it.",
                    e);
        }
        try {
            return Class.forName(LAUNCHER)
                    .asSubclass(Launcher.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new InputException(
                    "This build of Myosin Tracker lacks the TrackMate modules. Install the one built with -Pfiji; the README says how.",
                    e);
        }
    }
}
