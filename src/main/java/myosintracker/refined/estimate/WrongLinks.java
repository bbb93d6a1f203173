package myosintracker.refined.estimate;

import java.util.List;
import myosintracker.common.Samples;
import myosintracker.statistics.Filament;
import myosintracker.statistics.curves.Values;
import myosintracker.track.MotionState;
import myosintracker.track.Track;

/**
 * Tells the jump of a wrong link, where one filament leaves as another lands. Squared, it would outweigh a hundred steps.
 *
 * @param usualStepPx the median diffusive step
 */
public record WrongLinks(double usualStepPx) {
    /** Diffusion makes a step this many times the median once in 30 million. */
    private static final double JUMP_OVER_MEDIAN = 5;

    /** A fast filament's long step has long neighbours. */
    private static final double JUMP_OVER_NEIGHBOURS = 3;

    public static WrongLinks among(List<Filament> filaments) {
        Values stepsPx = new Values();
        for (Filament filament : filaments) {
            for (int point = 0; point < filament.track().size(); point++) {
                if (filament.track().hasStep(point) && filament.motion().state(point) == MotionState.DIFFUSIVE) {
                    stepsPx.add(filament.track().stepPx(point));
                }
            }
        }
        return new WrongLinks(Samples.median(stepsPx.toArray()));
    }

    /** A longer diffusive step is suspect. */
    public double jumpPx() {
        return JUMP_OVER_MEDIAN * usualStepPx;
    }

    boolean isLoneJump(Track track, int point) {
        double stepPx = track.stepPx(point);
        return stepPx > jumpPx()
                && !(point > 0 && JUMP_OVER_NEIGHBOURS * track.stepPx(point - 1) > stepPx)
                && !(JUMP_OVER_NEIGHBOURS * track.stepPx(point + 1) > stepPx);
    }
}
