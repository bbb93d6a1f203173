package myosintracker.motion;

import java.awt.geom.Point2D;
import java.util.List;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;
import myosintracker.linking.Track;

/**
 * How long localisation errors last. Speckle that stays for some frames moves a fit slowly, which looks like diffusion.
 * It moves the fitted length in the same way, and a length does not diffuse: so the length is the yardstick.
 *
 * <p>Let γ(k) be half the mean square of an error's change over k frames. The memory is γ(2) / γ(1) − 1: 0 for errors
 * that are new in each frame, and 1 for a random walk. With the changes l of the length, it is also the mean of
 * l<sub>t</sub> (l<sub>t−1</sub> + l<sub>t</sub> + l<sub>t+1</sub>) over the mean of l<sub>t</sub>².
 */
public final class ErrorMemory {
    /** Beyond this, errors and motion cannot be told apart. */
    private static final double STRONGEST = 0.7;

    /** A change of more standard errors is a wrong link or a neighbour, and counts as this many. */
    private static final double MOST_SIGMAS = 4;

    /** The ends of a rod err on their own, so its length errs twice as much as its centre. */
    private static final double LENGTH_OVER_CENTRE_ERROR = 2;

    private ErrorMemory() {}

    /** Of the lone spots of these tracks; 0 where they have no lengths. */
    public static double of(List<Track> tracks) {
        double lasting = 0;
        double squares = 0;
        for (Track track : tracks) {
            for (int point = 0; point + 1 < track.size(); point++) {
                double change = lengthChange(track, point);
                double product = change * (lengthChange(track, point - 1) + change + lengthChange(track, point + 1));
                if (!Double.isNaN(product)) {
                    lasting += product;
                    squares += change * change;
                }
            }
        }
        return Math.max(0, from(lasting, squares));
    }

    /** From the two sums of the class comment. Noise may make it a little negative. */
    public static double from(double lastingProducts, double squares) {
        return squares > 0 ? Math.max(-STRONGEST, Math.min(STRONGEST, lastingProducts / squares)) : 0;
    }

    /**
     * The change of the length, in px, in the step that leaves a point, within bounds. NaN without such a step
     * between lone rods.
     */
    public static double lengthChange(Track track, int point) {
        if (point < 0 || !track.hasStep(point)) {
            return Double.NaN;
        }
        Spot from = track.spot(point);
        Spot to = track.spot(point + 1);
        RodFit before = from.rod();
        RodFit after = to.rod();
        if (before == null || after == null || from.blended() || to.blended()) {
            return Double.NaN;
        }
        double limitPx = MOST_SIGMAS
                * LENGTH_OVER_CENTRE_ERROR
                * Point2D.distance(0, 0, before.alongErrorPx(), after.alongErrorPx());
        return Math.max(-limitPx, Math.min(limitPx, after.lengthPx() - before.lengthPx()));
    }
}
