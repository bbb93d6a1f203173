package myosintracker.statistics;

import java.util.Locale;
import myosintracker.track.MotionState;

/** Which part of the tracks a statistic covers. */
public enum State {
    ALL("Whole tracks"),
    PROCESSIVE("Processive"),
    DIFFUSIVE("Diffusive"),
    STILL("Still");

    private final String label;

    State(String label) {
        this.label = label;
    }

    public static State of(MotionState state) {
        return switch (state) {
            case DIFFUSIVE -> DIFFUSIVE;
            case PROCESSIVE -> PROCESSIVE;
            case STILL -> STILL;
        };
    }

    public boolean holds(MotionState state) {
        return this == ALL || this == of(state);
    }

    public String label() {
        return label;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
