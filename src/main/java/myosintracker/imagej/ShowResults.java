package myosintracker.imagej;

import java.awt.GraphicsEnvironment;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;

/** Brings back the results window of the current image. */
public final class ShowResults extends PlainCommand {
    public ShowResults() {}

    @Override
    void execute(Request request, RunControl control) {
        if (GraphicsEnvironment.isHeadless()) {
            throw new InputException(
                    "There is no display for the window. Read the table \"Myosin statistics\" instead.");
        }
        ShownResult.current().showWindow();
    }
}
