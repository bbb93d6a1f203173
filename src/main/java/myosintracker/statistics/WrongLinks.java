package myosintracker.statistics;

import java.util.List;
import myosintracker.common.Samples;
import myosintracker.linking.Track;
import myosintracker.motion.MotionState;

/** Tells the jump of a wrong link, where one filament leaves as another lands. Squared, it would outweigh a hundred steps. */
public final class WrongLinks {
    /** Diffusion makes a step this many times the median once in 30 million. */
    private static final double JUMP_OVER_MEDIAN = 5;

    /** A fast filament's long step has long neighbours. */
    private static final double JUMP_OVER_NEIGHBOURS = 3;

    private WrongLinks() {}

    /** The length above which a diffusive step is suspect. */
    public static double jumpPx(List<Filament> filaments) {
        Values stepsPx = new Values();
        for (Filament filament : filaments) {
            for (int point = 0; point < filament.track().size(); point++) {
                if (filament.track().hasStep(point) && filament.motion().state(point) == MotionState.DIFFUSIVE) {
                    stepsPx.add(filament.track().stepPx(point));
                }
            }
        }
        return JUMP_OVER_MEDIAN * Samples.median(stepsPx.toArray());
    }

    static boolean isLoneJump(Track track, int point, double jumpPx) {
        double stepPx = track.stepPx(point);
        return stepPx > jumpPx
                && !(point > 0 && JUMP_OVER_NEIGHBOURS * track.stepPx(point - 1) > stepPx)
                && !(JUMP_OVER_NEIGHBOURS * track.stepPx(point + 1) > stepPx);
    }
}
