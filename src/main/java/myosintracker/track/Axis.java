package myosintracker.track;

import myosintracker.common.Samples;

/** Whether an object is long enough to have an axis. The angle fitted to a round one is noise, or the lens's. */
public final class Axis {
    /** a / b of a rod as long as two widths of the blur. */
    public static final double LEAST_ELONGATION = 1.15;

    private Axis() {}

    /** A track of angles without ellipses is taken at its word. */
    public static boolean isShown(Track track) {
        return Samples.defined(track.spots(), Spot::axisRad).length > 0 && !(elongation(track) < LEAST_ELONGATION);
    }

    /** The median of a / b; NaN without ellipses. */
    public static double elongation(Track track) {
        return Samples.median(track.spots(), spot -> spot.aPx() / spot.bPx());
    }
}
