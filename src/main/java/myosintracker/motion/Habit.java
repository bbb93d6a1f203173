package myosintracker.motion;

/** What a filament does over its whole track. */
enum Habit {
    /** As most brief visitors do. */
    ONLY_DIFFUSES,
    NEVER_MOVES,
    SWITCHES;

    static final int COUNT = values().length;
}
