package myosintracker.checks;

import java.util.Set;
import java.util.stream.Collectors;
import myosintracker.movie.Caveat;
import myosintracker.statistics.Headline;

/** Figures that one fault biases together. */
final class Doubts {
    static final Set<Headline> NONE = Set.of();
    static final Set<Headline> ALL = Set.of(Headline.values());
    /** Those that come out short when tracks are cut. */
    static final Set<Headline> DURATIONS = Set.of(Headline.MEAN_DWELL, Headline.RUN_LENGTH);
    /** Those that rest on telling walking from diffusion. */
    static final Set<Headline> WALKING =
            Set.of(Headline.PROCESSIVE_SPEED, Headline.PROCESSIVE_FRACTION, Headline.RUN_LENGTH);
    /** Those that rest on the steps. */
    static final Set<Headline> TRANSLATION =
            Set.of(Headline.DIFFUSIVITY, Headline.PROCESSIVE_SPEED, Headline.PROCESSIVE_FRACTION, Headline.RUN_LENGTH);

    private Doubts() {}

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
