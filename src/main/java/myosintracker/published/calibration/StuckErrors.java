package myosintracker.published.calibration;

import myosintracker.statistics.Estimate;
import myosintracker.statistics.curves.LagCurves;

/**
 * Section 2.5: the measurement errors, from filaments that do not move. They come from the change between consecutive frames, which
 * slow drift hardly touches.
 *
 * @param positionUm the standard deviation on each axis
 * @param areStuck whether the filaments were taken as stuck; if not, both errors are undefined
 */
public record StuckErrors(Estimate positionUm, Estimate angleRad, boolean areStuck) {
    /** Stuck filaments are no farther from their start after many frames than after one. */
    private static final double STUCK_MSD_GROWTH = 1.3;

    /** {@code declared} is the user's word that they are stuck; without it, the MSD must be flat. */
    public static StuckErrors of(LagCurves curves, boolean declared) {
        if (!declared
                && !(curves.mean(LagCurves.Curve.MSD, curves.fitLags())
                        < STUCK_MSD_GROWTH * curves.mean(LagCurves.Curve.MSD, 1))) {
            Estimate moving = Estimate.undefined(0, "needs a movie of stuck filaments");
            return new StuckErrors(moving, moving, false);
        }
        return new StuckErrors(
                curves.evidence(LagCurves.Curve.MSD, 1)
                        .mapped(um2 -> Math.sqrt(um2 / 4))
                        .estimate(),
                curves.evidence(LagCurves.Curve.MSAD, 1)
                        .mapped(rad2 -> Math.sqrt(rad2 / 2))
                        .estimate(),
                true);
    }
}
