package myosintracker.checks;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.motion.MotionState;
import myosintracker.movie.Caveat;
import myosintracker.statistics.Headline;

/** Figures that one fault biases together. */
final class Doubts {
    static final Set<Headline> NONE = Set.of();
    static final Set<Headline> ALL = Set.of(Headline.values());
    /** Those that come out short when tracks are cut. */
    static final Set<Headline> DURATIONS = Set.of(Headline.MEAN_DWELL, Headline.RUN_LENGTH);

    /** Those that rest on telling walking from diffusion. */
    static final Set<Headline> WALKING = union(
            Set.of(
                    Headline.PROCESSIVE_SPEED,
                    Headline.PROCESSIVE_FRACTION,
                    Headline.RUN_LENGTH,
                    Headline.REVERSAL_RATE),
            ratesOf(MotionState.PROCESSIVE));

    /** Those that rest on the size of a diffusive step, and on telling it from rest. */
    static final Set<Headline> DIFFUSION =
            union(Set.of(Headline.DIFFUSIVITY, Headline.STILL_FRACTION), ratesOf(MotionState.STILL));

    /** Those that rest on the steps. */
    static final Set<Headline> TRANSLATION = union(WALKING, DIFFUSION);

    /** Those that rest on the angles. */
    static final Set<Headline> ROTATION = Set.of(Headline.ANGULAR_DIFFUSIVITY, Headline.DECORRELATION_TIME);

    private Doubts() {}

    static Set<Headline> union(Set<Headline> first, Set<Headline> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
    }

    static Set<Headline> when(boolean biased, Set<Headline> figures) {
        return biased ? figures : NONE;
    }

    private static Set<Headline> ratesOf(MotionState state) {
        return ALL.stream()
                .filter(headline -> headline.change()
                        .filter(change -> change.from() == state || change.to() == state)
                        .isPresent())
                .collect(Collectors.toSet());
    }

    static Set<Headline> of(Caveat.Affects affected) {
        return switch (affected) {
            case NOTHING -> NONE;
            case TIMES -> measuredIn("s");
            case LENGTHS -> measuredIn("µm");
            case TRACK_ENDS -> DURATIONS;
            case EVERYTHING -> ALL;
        };
    }

    private static Set<Headline> measuredIn(String unit) {
        return ALL.stream().filter(headline -> headline.unit().contains(unit)).collect(Collectors.toSet());
    }
}
