package myosintracker.track;

import java.util.Locale;

/** What a filament does in a step. TrackMate stores the position, so a new state goes last. */
public enum MotionState {
    DIFFUSIVE,
    /** Walking along its axis, either way. */
    PROCESSIVE,
    /** Within its localisation error of one pose. The published method does not know this state. */
    STILL;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** As the tables write it. */
    public String key() {
        return key;
    }
}
