package myosintracker.refined.model;

import myosintracker.track.MotionState;

/** The kinds of step that the hidden Markov model tells apart. */
public enum Mode {
    STILL(MotionState.STILL),
    DIFFUSING(MotionState.DIFFUSIVE),
    /**
     * A second kind of diffusion, at first taken to turn as little as walking does. It takes the filaments that hold
     * their angle but go nowhere, which would otherwise pass for walkers.
     */
    SLIDING(MotionState.DIFFUSIVE),
    WALKING(MotionState.PROCESSIVE);

    public static final Mode[] ALL = values();
    public static final int COUNT = ALL.length;

    public final MotionState state;

    Mode(MotionState state) {
        this.state = state;
    }
}
