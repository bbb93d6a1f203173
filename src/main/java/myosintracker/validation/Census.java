package myosintracker.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import myosintracker.statistics.Headline;

/**
 * A population of filaments, in numbers from which more can be drawn.
 *
 * <p>That of a movie's tracks is distorted: faint filaments are missing, tracks are broken, and errors add to the steps.
 * Planted filaments show by how much, since they have a census both as planted and as seen. Taking that difference off
 * the movie's census, and planting again, leads to the population of which the tracker sees what it saw in the movie.
 *
 * @param stuckLooks apart from the others', since what never moves is often something else. Their tracks are long, and
 *     need no correction
 */
record Census(Looks looks, Looks stuckLooks, Stays stays, Spells spells, Moves moves) {
    static Census of(List<Trace> traces, ToDoubleFunction<Headline> figures, Field field) {
        return of(traces, figures, field, Stays.agesOf(traces), Spells.dwellsOf(traces));
    }

    /** Of other traces, in the same classes as this one. */
    Census ofOthers(List<Trace> traces, ToDoubleFunction<Headline> figures, Field field) {
        return of(traces, figures, field, stays.ages(), spells.dwells());
    }

    /** @param roomPx2 how far the variance of a diffusive step may be from what the movie gave */
    Census corrected(Census seen, Census planted, double roomPx2) {
        return new Census(
                looks.corrected(seen.looks, planted.looks),
                stuckLooks,
                stays.corrected(seen.stays, planted.stays),
                spells.corrected(seen.spells, planted.spells),
                moves.corrected(seen.moves, planted.moves).steadied(roomPx2));
    }

    /** Less what the tracker added to the planted filaments' value, if that is known. */
    static double shifted(double real, double seen, double planted) {
        return Double.isFinite(seen - planted) ? real - (seen - planted) : real;
    }

    static double[] shifted(double[] real, double[] seen, double[] planted) {
        double[] values = new double[real.length];
        Arrays.setAll(values, k -> shifted(real[k], seen[k], planted[k]));
        return values;
    }

    /** Of all, where there is none of the kind. */
    private static Looks looksOf(List<Trace> traces, boolean stuck, Field field) {
        List<Trace> ofKind =
                traces.stream().filter(trace -> trace.stuck() == stuck).toList();
        return Looks.of(Trace.spotsOf(ofKind, field::isInner).isEmpty() ? traces : ofKind, field);
    }

    private static Census of(
            List<Trace> traces, ToDoubleFunction<Headline> figures, Field field, Classes ages, Classes dwells) {
        return new Census(
                looksOf(traces, false, field),
                looksOf(traces, true, field),
                Stays.of(traces, ages, field),
                Spells.of(traces, dwells, field),
                Moves.of(traces, figures, field));
    }
}
