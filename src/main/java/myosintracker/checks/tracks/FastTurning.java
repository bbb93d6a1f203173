package myosintracker.checks.tracks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;

/** Whether the axis turns slowly enough to be followed. A turn beyond π/2 is taken for a smaller one the other way. */
final class FastTurning implements Check<Run> {
    /** Gaussian turns of this root mean square have lost a tenth of their variance. */
    private static final double TOLERATED_RAD = 0.7;

    @Override
    public Finding examine(Run run) {
        double turnRad = Math.sqrt(run.meanOverPoints((filament, point) -> {
            Motion motion = filament.motion();
            return filament.track().hasStep(point) && motion.state(point) == MotionState.DIFFUSIVE
                    ? Math.pow(motion.orientationRad(point + 1) - motion.orientationRad(point), 2)
                    : Double.NaN;
        }));
        return Finding.of("fast_turning", "The axis can be followed from frame to frame")
                .atMost("turn_per_frame_rad", turnRad, TOLERATED_RAD)
                .orElse(
                        Message.of("The axis changes by " + Numbers.rounded(turnRad, 2)
                                + " rad from frame to frame, too much to tell which way it turned."),
                        Message.of(
                                "Film faster, or with more signal. If the objects are round, ignore the orientations."),
                        Doubts.ROTATION);
    }
}
