package myosintracker.refined.model;

/** What a filament does over its whole track. */
public enum TrackClass {
    /** As most brief visitors do. */
    ONLY_DIFFUSES,
    NEVER_MOVES,
    SWITCHES;

    public static final int COUNT = values().length;
}
