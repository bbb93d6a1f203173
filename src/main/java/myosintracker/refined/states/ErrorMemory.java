package myosintracker.refined.states;

import java.awt.geom.Point2D;
import java.util.List;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;
import myosintracker.track.Track;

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
        return squares > 0 ? Math.max(0, Math.min(STRONGEST, lasting / squares)) : 0;
    }

    /** What a step and one of its neighbours show of 2γ(2) − 2γ(1), over the error's variance. NaN without lone rods. */
    public static double lasting(Track track, int step, int neighbour) {
        double change = lengthChange(track, step) / LENGTH_OVER_CENTRE_ERROR;
        double other = lengthChange(track, neighbour) / LENGTH_OVER_CENTRE_ERROR;
        double own = track.spot(neighbour > step ? step : step + 1).statedVariance(Measurement.ALONG_ERROR_PX);
        double shared = track.spot(Math.max(step, neighbour)).statedVariance(Measurement.ALONG_ERROR_PX);
        return (change * (change + 2 * other) - own + shared) / ((own + shared) / 2);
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
        if (from.blended() || to.blended()) {
            return Double.NaN;
        }
        double limitPx = MOST_SIGMAS
                * LENGTH_OVER_CENTRE_ERROR
                * Point2D.distance(0, 0, from.get(Measurement.ALONG_ERROR_PX), to.get(Measurement.ALONG_ERROR_PX));
        return Math.max(-limitPx, Math.min(limitPx, to.get(Measurement.LENGTH_PX) - from.get(Measurement.LENGTH_PX)));
    }
}
