package myosintracker.simulation;

import java.util.List;
import java.util.SplittableRandom;
import myosintracker.track.MotionState;

/** How long one filament stays, and in which states. It is asked frame by frame, from age 0 at the landing. */
public interface Kinetics {
    /** Whether it is still there at an age above 0. */
    boolean staysUntil(int ageFrames);

    /** {@code habits} is the filament's own stream, for choices that are to change no other filament. */
    MotionState stateAt(int ageFrames, SplittableRandom habits);

    /** One state for each frame of the stay. */
    static Kinetics of(List<MotionState> states) {
        return new Kinetics() {
            @Override
            public boolean staysUntil(int ageFrames) {
                return ageFrames < states.size();
            }

            @Override
            public MotionState stateAt(int ageFrames, SplittableRandom habits) {
                return states.get(ageFrames);
            }
        };
    }
}
