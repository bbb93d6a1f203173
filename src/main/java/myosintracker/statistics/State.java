package myosintracker.statistics;

import java.util.Locale;

/** Which part of the tracks a statistic covers. */
public enum State {
    ALL,
    PROCESSIVE,
    DIFFUSIVE;

    public boolean holds(boolean processive) {
        return this == ALL || processive == (this == PROCESSIVE);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
