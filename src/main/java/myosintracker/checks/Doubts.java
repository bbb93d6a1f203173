package myosintracker.checks;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.movie.Caveat;
import myosintracker.statistics.Headline;
import myosintracker.track.MotionState;

/** Figures that one fault biases together. */
public final class Doubts {
    public static final Set<Headline> NONE = Set.of();
    /** All that rest on the tracks. Those on and off actin share the doubts of their {@link Headline#kin}. */
    public static final Set<Headline> ALL = Stream.of(Headline.values())
            .filter(headline -> !Headline.OF_ACTIN.contains(headline))
            .collect(Collectors.toUnmodifiableSet());
    /** Those that come out short when tracks are cut. */
    public static final Set<Headline> DURATIONS = Set.of(Headline.MEAN_DWELL, Headline.RUN_LENGTH);

    /** Those that rest on telling walking from diffusion. */
    public static final Set<Headline> WALKING = union(
            Set.of(
                    Headline.PROCESSIVE_SPEED,
                    Headline.PROCESSIVE_FRACTION,
                    Headline.RUN_LENGTH,
                    Headline.REVERSAL_RATE),
            ratesOf(MotionState.PROCESSIVE));

    /** Those that rest on the size of a diffusive step, and on telling it from rest. */
    public static final Set<Headline> DIFFUSION =
            union(Set.of(Headline.DIFFUSIVITY, Headline.STILL_FRACTION), ratesOf(MotionState.STILL));

    /** Those that rest on the steps. */
    public static final Set<Headline> TRANSLATION = union(WALKING, DIFFUSION);

    /** Those that rest on the angles. */
    public static final Set<Headline> ROTATION = Set.of(Headline.ANGULAR_DIFFUSIVITY, Headline.DECORRELATION_TIME);

    private Doubts() {}

    public static Set<Headline> union(Set<Headline> first, Set<Headline> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toUnmodifiableSet());
    }

    public static Set<Headline> when(boolean biased, Set<Headline> figures) {
        return biased ? figures : NONE;
    }

    private static Set<Headline> ratesOf(MotionState state) {
        return ALL.stream()
                .filter(headline -> headline.change()
                        .filter(change -> change.from() == state || change.to() == state)
                        .isPresent())
                .collect(Collectors.toUnmodifiableSet());
    }

    static Set<Headline> of(Caveat.Affects affected) {
        return switch (affected) {
            case NOTHING -> NONE;
            case TIMES -> measuredIn("s");
            case LENGTHS -> union(measuredIn("µm"), Set.of(Headline.ACTIN_LENGTH));
            case TRACK_ENDS -> DURATIONS;
            case EVERYTHING -> ALL;
        };
    }

    private static Set<Headline> measuredIn(String unit) {
        return ALL.stream().filter(headline -> headline.unit().contains(unit)).collect(Collectors.toSet());
    }
}
