package myosintracker.imagej;

import java.awt.GraphicsEnvironment;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;

/** Opens the inspector on the current image's result. */
public final class InspectTracks extends PlainCommand {
    public InspectTracks() {}

    @Override
    void execute(Request request, RunControl control) {
        if (GraphicsEnvironment.isHeadless()) {
            throw new InputException(
                    "There is no display for the inspector. Read the table \"Myosin tracks\" instead.");
        }
        ShownResult.current().inspect();
    }
}
