package myosintracker.io.planes;

import java.io.EOFException;
import java.nio.file.Path;
import myosintracker.common.InputException;
import myosintracker.movie.Caveat;

/** What the readers of several formats say alike. */
public final class FileFaults {

    static final String STOPPED_EARLY = "unfinished_file";

    private FileFaults() {}

    public static InputException needsBioFormats(String cause) {
        return new InputException(
                cause
                        + " If it is a movie, open it in Fiji with Bio-Formats, then use Plugins > Myosin Tracker > Track Filaments, or save it as TIFF.");
    }

    public static Caveat stoppedEarly(String measured) {
        return new Caveat(
                STOPPED_EARLY,
                Caveat.Affects.NOTHING,
                measured,
                "If the recording was not stopped early, copy the file again.");
    }

    /** A recording that was stopped is read as far as it goes. One frame of many is no recording, but a bad copy. */
    public static Caveat stoppedAfter(Path file, int whole, int planned) {
        String state = " is unfinished or truncated: of its " + planned + (planned == 1 ? " frame, " : " frames, ");
        if (whole < 2) {
            throw new InputException(
                    file + state + (whole == 0 ? "none" : "only one") + " is whole. Copy or record it again.",
                    new EOFException());
        }
        return stoppedEarly("The file" + state + "only the first " + whole + " were written. Those were read.");
    }
}
