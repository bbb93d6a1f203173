package myosintracker.movie.file;

import java.util.List;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;

/** The planes of one channel in order of time, with what their source says about them. */
record Series(List<Plane> planes, Calibration calibration, List<Caveat> warnings) {
    /** Far beyond any experiment; a header that claims more is damaged. */
    static final int MAX_PLANES = 10_000_000;
}
