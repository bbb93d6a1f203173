package myosintracker.track;

/** Why a track is left out of the statistics: the first of these that applies. TrackMate stores the position. */
public enum Exclusion {
    NONE(""),
    TOO_SHORT("too_short"),
    ABOVE_MAX_AREA("above_max_area"),
    REACHES_LAST_FRAME("reaches_last_frame"),
    ABOVE_MAX_MASS("above_max_mass"),
    SPECK("speck"),
    ACTIN("actin"),
    BY_HAND("excluded_by_hand");

    private final String key;

    Exclusion(String key) {
        this.key = key;
    }

    /** As the tables write it. */
    public String key() {
        return key;
    }
}
