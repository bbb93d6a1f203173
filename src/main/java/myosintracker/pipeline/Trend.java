package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import myosintracker.checks.Warning;
import myosintracker.compare.Covariate;
import myosintracker.compare.Dependence;
import myosintracker.compare.MovieMean;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.statistics.Headline;

/**
 * How one figure changes with a numeric column of the sheet, with the movie as the unit. What cannot be had is NaN.
 *
 * @param movies those that have a value in the column
 * @param remark what was held fixed, or could not be; may be empty
 */
public record Trend(
        Headline headline,
        Covariate covariate,
        List<Replicate> movies,
        Dependence dependence,
        String remark,
        List<Warning> warnings) {
    /**
     * A column that varies within conditions is followed within them. Otherwise the sheet's other factors are held
     * fixed, if that leaves anything to compare.
     */
    static Trend of(Headline headline, Covariate covariate, Comparison comparison) {
        List<Replicate> movies = comparison.moviesAlong(covariate);
        List<Warning> doubts = Comparison.doubtsOf(movies, new Mismatches(movies), headline);
        boolean withinConditions = !comparison.isFactor(covariate);
        List<Covariate> others = comparison.otherFactors(covariate);
        Dependence held = new Dependence(
                movies.stream()
                        .map(movie -> movie.point(
                                covariate.steps(movie.number(covariate)),
                                headline,
                                withinConditions
                                        ? movie.condition()
                                        : others.stream()
                                                .map(movie::number)
                                                .toList()
                                                .toString()))
                        .toList(),
                MovieMean.isSigned(headline));
        if (withinConditions ? comparison.conditions().size() == 1 : others.isEmpty()) {
            boolean mixes = !withinConditions
                    && movies.stream().map(Replicate::condition).distinct().count() > covariate.levels().length;
            return new Trend(
                    headline, covariate, movies, held, mixes ? "mixes conditions that share a value" : "", doubts);
        }
        String rest = withinConditions
                ? "the condition"
                : others.stream().map(Covariate::name).collect(Collectors.joining(" and "));
        if (held.isPossible()) {
            return new Trend(headline, covariate, movies, held, "with " + rest + " held fixed", doubts);
        }
        Dependence alone = new Dependence(
                movies.stream()
                        .map(movie -> movie.point(covariate.steps(movie.number(covariate)), headline, ""))
                        .toList(),
                MovieMean.isSigned(headline));
        return new Trend(headline, covariate, movies, alone, alone.isPossible() ? "may be due to " + rest : "", doubts);
    }

    /** By which the figure is multiplied with each {@link #step}. */
    public double ratio() {
        return dependence.factor().value();
    }

    /** The lower end of the 95% interval. */
    public double ratioLow() {
        return dependence.factor().low();
    }

    public double ratioHigh() {
        return dependence.factor().high();
    }

    /** "tenfold", "level", or a number in the column's unit. */
    public String step() {
        return covariate.step();
    }

    public double pValue() {
        return dependence.pValue();
    }

    /** Why there is no test, or what to know of it; else empty. */
    public String note() {
        List<String> notes = new ArrayList<>(dependence.notes());
        if (!remark.isEmpty()) {
            notes.add(remark);
        }
        return String.join("; ", notes);
    }

    /** The keys of the warnings that may bias it. */
    public List<String> doubts() {
        return Warning.keys(warnings);
    }
}
