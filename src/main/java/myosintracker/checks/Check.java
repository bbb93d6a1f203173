package myosintracker.checks;

/**
 * Holds one assumption against the data.
 *
 * @param <S> what it looks at: a {@code Run} or a {@code FrameSample}
 */
public interface Check<S> {
    /** False where there is nothing to judge by, so that it neither passes nor fails. */
    default boolean appliesTo(S subject) {
        return true;
    }

    Finding examine(S subject);
}
