package myosintracker.results;

import java.util.List;
import myosintracker.pipeline.Result;
import myosintracker.statistics.Headline;

/** The few figures that a person meets first, on a page and on the terminal. Every other one follows on the page. */
public final class KeyFigures {
    /** How long filaments stay, how they walk, and how they diffuse. Both methods give them all. */
    public static final List<Headline> ALL = List.of(
            Headline.MEAN_DWELL,
            Headline.PROCESSIVE_SPEED,
            Headline.RUN_LENGTH,
            Headline.PROCESSIVE_FRACTION,
            Headline.DIFFUSIVITY,
            Headline.ANGULAR_DIFFUSIVITY);

    private KeyFigures() {}

    /** Where none is, the remedies are all that a run has to tell. */
    public static boolean anyDefined(Result result) {
        return ALL.stream().anyMatch(figure -> result.estimate(figure).isDefined());
    }
}
