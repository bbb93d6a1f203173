package myosintracker.motion;

/** The kinds of step that the hidden Markov model tells apart. */
enum Mode {
    STILL(MotionState.STILL),
    DIFFUSING(MotionState.DIFFUSIVE),
    /**
     * A second kind of diffusion, at first taken to turn as little as walking does. It takes the filaments that hold
     * their angle but go nowhere, which would otherwise pass for walkers.
     */
    SLIDING(MotionState.DIFFUSIVE),
    WALKING(MotionState.PROCESSIVE);

    static final Mode[] ALL = values();
    static final int COUNT = ALL.length;

    final MotionState state;

    Mode(MotionState state) {
        this.state = state;
    }
}
