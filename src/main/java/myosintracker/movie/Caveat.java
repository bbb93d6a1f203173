package myosintracker.movie;

import myosintracker.common.Message;

/**
 * What the user should know about how a source was read. It becomes a warning of the run.
 *
 * @param key stays the same from release to release
 */
public record Caveat(String key, Affects affects, Message measured, Message remedy) {
    /** What may be wrong because of it. */
    public enum Affects {
        NOTHING,
        TIMES,
        LENGTHS,
        TRACK_ENDS,
        EVERYTHING
    }

    public Caveat(String key, Affects affects, String measured, String remedy) {
        this(key, affects, Message.of(measured), Message.of(remedy));
    }

    /** One that has no remedy. */
    public Caveat(String key, Affects affects, String measured) {
        this(key, affects, Message.of(measured), Message.NONE);
    }
}
