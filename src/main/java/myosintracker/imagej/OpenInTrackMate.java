package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.util.function.Supplier;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.imagej.dialogs.SettingsSheet;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;

/** Opens TrackMate's wizard with our detector and tracker and, after a run, with its tracks. */
public final class OpenInTrackMate extends PlainCommand {
    /** Found by name, since this package must load where TrackMate is absent. */
    private static final String LAUNCHER = "myosintracker.trackmate.WizardLauncher";

    /** What the TrackMate modules provide. */
    public interface Launcher {
        /** At the wizard's first panel. */
        void start(ImagePlus image, Settings settings);

        /** With a result's tracks. Returns what gives the result as it then stands in TrackMate. */
        Supplier<Result> open(ImagePlus image, Result result);
    }

    public OpenInTrackMate() {}

    @Override
    void execute(Request request, RunControl control) {
        Launcher launcher = launcher();
        ImagePlus image = currentImage();
        ShownResult shown = ShownResult.latestOn(image);
        if (shown == null) {
            SettingsSheet next = new SettingsSheet(image);
            if (!next.carriedOver().isEmpty()) {
                IJ.log(wrapped("The wizard starts from the settings of the menu. " + next.carriedOver()));
            }
            launcher.start(image, Part.whole(next.current()));
        } else {
            shown.follow(launcher.open(image, shown.latest()));
        }
        FrameOverlay.clear(image);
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
