package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import myosintracker.checks.Warning;
import myosintracker.common.Numbers;
import myosintracker.compare.Covariate;
import myosintracker.compare.MichaelisMenten;
import myosintracker.compare.Regression.Point;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.statistics.Headline;

/**
 * The Michaelis-Menten curve of one series of movies along a concentration.
 *
 * @param series what sets it apart from the others, such as a mutant; empty if there is only one
 * @param movies those that the fit uses
 * @param notes what it leaves out, and what else to know of it
 */
public record Kinetics(
        Covariate covariate,
        String series,
        List<Replicate> movies,
        MichaelisMenten fit,
        List<String> notes,
        List<Warning> warnings) {
    /** The one figure that is the rate of the motor's cycle. Times, shares and diffusivities do not rise from 0 to a limit. */
    public static final Headline FIGURE = Headline.PROCESSIVE_SPEED;

    /** A curve through a mutant and its control would describe neither, so each series gets its own. */
    static List<Kinetics> along(Covariate covariate, Comparison comparison) {
        List<Replicate> movies = comparison.moviesAlong(covariate);
        boolean byCondition = !comparison.isFactor(covariate);
        List<Covariate> others = comparison.otherFactors(covariate);
        Map<String, List<Replicate>> series =
                Comparison.grouped(movies, movie -> byCondition ? movie.condition() : described(movie, others));
        if (series.size() == 1 || !hasEnoughLevels(covariate) || !byCondition && !mixesConditions(movies, covariate)) {
            return List.of(of(covariate, "", movies, comparison));
        }
        return series.entrySet().stream()
                .map(each -> of(covariate, each.getKey(), each.getValue(), comparison))
                .toList();
    }

    private static Kinetics of(Covariate covariate, String series, List<Replicate> all, Comparison comparison) {
        List<Replicate> dosed =
                all.stream().filter(movie -> movie.number(covariate) > 0).toList();
        List<Replicate> used = dosed.stream()
                .filter(movie -> movie.estimate(FIGURE).value() > 0)
                .toList();
        List<Point> points = used.stream()
                .map(movie -> movie.point(movie.number(covariate), FIGURE, ""))
                .toList();
        MichaelisMenten fit = MichaelisMenten.of(points);
        if (hasEnoughLevels(covariate) && mixesConditions(used, covariate)) {
            fit = MichaelisMenten.undetermined(
                    "different conditions share a level. Give each series one condition, such as"
                            + " WT, and the levels a column of their own");
        }
        List<String> notes = new ArrayList<>();
        if (fit.isDetermined()) {
            if (fit.departs()) {
                notes.add("the movies depart from the curve, so Km and Vmax describe them only roughly");
            }
            comparison.covariates().stream()
                    .filter(other -> !other.equals(covariate)
                            && Comparison.grouped(used, movie -> movie.number(other))
                                            .size()
                                    > 1)
                    .forEach(other -> notes.add("they differ in " + other.name() + " too"));
            notes.addAll(fit.dependence().notes());
        }
        if (used.size() < dosed.size()) {
            notes.add("no speed in " + (dosed.size() - used.size()) + " of " + dosed.size() + " movies");
        }
        if (dosed.size() < all.size()) {
            notes.add("the level 0 is left out");
        }
        return new Kinetics(
                covariate, series, used, fit, notes, Comparison.doubtsOf(used, new Mismatches(used), FIGURE));
    }

    private static boolean hasEnoughLevels(Covariate covariate) {
        return Arrays.stream(covariate.levels()).filter(level -> level > 0).count() >= MichaelisMenten.FEWEST_LEVELS;
    }

    private static boolean mixesConditions(List<Replicate> movies, Covariate covariate) {
        return Comparison.grouped(movies, movie -> movie.number(covariate)).entrySet().stream()
                .anyMatch(level -> level.getKey() > 0
                        && Comparison.grouped(level.getValue(), Replicate::condition)
                                        .size()
                                > 1);
    }

    private static String described(Replicate movie, List<Covariate> factors) {
        return factors.stream()
                .map(factor -> factor.label() + " "
                        + (Double.isNaN(movie.number(factor)) ? "none" : Numbers.exact(movie.number(factor))))
                .collect(Collectors.joining(", "));
    }
}
