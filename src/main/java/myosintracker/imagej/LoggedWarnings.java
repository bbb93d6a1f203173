package myosintracker.imagej;

import ij.IJ;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;

/** Progress, with the warnings about the output, such as a report that failed, in ImageJ's log. */
public record LoggedWarnings(RunControl.Progress progress, Wording wording) implements RunControl.Listener {
    /** For work by hand that shows no progress. */
    public static RunControl control(int threads) {
        return new RunControl(threads, new LoggedWarnings(RunControl.DEFAULT.progress(), Wording.LABELS));
    }

    @Override
    public void report(String stage, int done, int total) {
        progress.report(stage, done, total);
    }

    @Override
    public void warn(Message message) {
        IJ.log(MenuCommand.wrapped("Warning: " + message.in(wording)));
    }
}
