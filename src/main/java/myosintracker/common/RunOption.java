package myosintracker.common;

import java.util.Locale;

/** The options, other than settings, that the stages' messages name. */
public enum RunOption implements UserOption {
    THREADS("Threads"),
    FRAMES("Frames in the movie"),
    SETTINGS("Load settings.json"),
    REFERENCE("Reference condition"),
    MIN_AREA_MOVIE("Movie for A_min"),
    OVERWRITE("Overwrite");

    private final String label;

    RunOption(String label) {
        this.label = label;
    }

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String label() {
        return label;
    }
}
