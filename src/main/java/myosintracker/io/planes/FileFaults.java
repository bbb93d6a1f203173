package myosintracker.io.planes;

import myosintracker.common.InputException;
import myosintracker.movie.Caveat;

/** What the readers of several formats say alike. */
public final class FileFaults {

    private FileFaults() {}

    public static InputException needsBioFormats(String cause) {
        return new InputException(
                cause
                        + " If it is a movie, open it in Fiji with Bio-Formats, then use Plugins > Myosin Tracker > Track Filaments, or save it as TIFF.");
    }

    public static Caveat stoppedEarly(String measured) {
        return new Caveat(
                "unfinished_file",
                Caveat.Affects.NOTHING,
                measured,
                "If the recording was not stopped early, copy the file again.");
    }
}
