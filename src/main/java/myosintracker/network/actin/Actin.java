package myosintracker.network.actin;

import java.util.List;
import java.util.Map;
import myosintracker.movie.Frame;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.Estimators;
import org.jspecify.annotations.Nullable;

/**
 * The actin of one run, where it lay in the first frame of the tracked movie.
 *
 * @param fibres none where they cannot be told apart
 * @param picture null in a stored result
 */
public record Actin(
        List<Fibre> fibres,
        Map<Fact, Double> facts,
        @Nullable Picture picture) {
    /** The mean of the actin frames, and where its first pixel lies among the fibres. */
    public record Picture(Frame frame, double leftPx, double topPx) {}

    public Actin {
        fibres = List.copyOf(fibres);
        facts = Map.copyOf(facts);
    }

    /** A method's estimators, which then give the figures of the actin too. */
    public Estimators addedTo(Estimators method, MovieInfo movie) {
        return new ActinEstimators(method, this, movie);
    }

    /** NaN where it was not measured. */
    public double get(Fact fact) {
        return facts.getOrDefault(fact, Double.NaN);
    }
}
