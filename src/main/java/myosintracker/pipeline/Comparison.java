package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Samples;
import myosintracker.compare.Covariate;
import myosintracker.compare.Dependence;
import myosintracker.compare.Holm;
import myosintracker.compare.MovieMean;
import myosintracker.compare.Names;
import myosintracker.compare.Profile;
import myosintracker.compare.Regression;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.resampling.Evidence;

/**
 * Conditions side by side, with the movie as the unit. It keeps no tracks, so it holds any number of movies. Scripts read
 * it through {@link #difference} and {@link #trend}.
 */
public final class Comparison {
    /**
     * Where a result stands in the experiment.
     *
     * @param movie the same for all results of one movie
     * @param day empty if the movies are not paired
     * @param numbers by the names of the covariates
     */
    public record Origin(String movie, String day, Map<String, Double> numbers) {}

    /** One movie's figures, and what may bias them. It has a profile for each part of the movie that it pools. */
    public record Replicate(
            String name,
            String condition,
            Origin origin,
            Settings settings,
            Map<Headline, Estimate> figures,
            List<Profile> profiles,
            List<Warning> warnings) {
        /** One that is yet to be read. */
        public static Replicate listed(String name, String condition, Origin origin, Settings settings) {
            return new Replicate(name, condition, origin, settings, Map.of(), List.of(), List.of());
        }

        public List<Warning> doubts(Headline headline) {
            return Warning.about(headline, warnings);
        }

        public Estimate estimate(Headline headline) {
            return figures.getOrDefault(headline, Estimate.undefined(0, headline.whyAbsent()));
        }

        /** How many are included. */
        public int tracks() {
            return estimate(Headline.PROCESSIVE_FRACTION).tracks();
        }

        /** NaN if the sheet gives none. */
        public double number(Covariate covariate) {
            return origin.numbers.getOrDefault(covariate.name(), Double.NaN);
        }

        Regression.Point point(double x, Headline headline, String stratum) {
            return new Regression.Point(x, estimate(headline).value(), origin.movie, origin.day, stratum);
        }
    }

    /** The movies of one condition, and the figures from all their tracks together. */
    public record Condition(String name, List<Replicate> replicates, Map<Headline, Estimate> ofAllTracks) {
        public Estimate pooled(Headline headline) {
            return ofAllTracks.getOrDefault(headline, Estimate.undefined(0, headline.whyAbsent()));
        }

        public int tracks() {
            return replicates.stream().mapToInt(Replicate::tracks).sum();
        }

        /** Of the movies that have the figure. */
        public double[] figures(Headline headline) {
            return Samples.defined(
                    replicates, replicate -> replicate.estimate(headline).value());
        }

        public Dependence.Span mean(Headline headline) {
            return MovieMean.of(headline, figures(headline));
        }

        /** The standard deviation from movie to movie, which the pooled interval does not include. */
        public double replicateSpread(Headline headline) {
            return Samples.standardDeviation(figures(headline));
        }
    }

    private final List<Replicate> results = new ArrayList<>();
    private final Repeats repeats;
    private final List<Replicate> counted;
    private final Map<Covariate, List<Replicate>> moviesAlong = new HashMap<>();
    private final List<Covariate> covariates;
    private final List<Condition> conditions = new ArrayList<>();
    private final Condition reference;
    private final Mismatches mismatches;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Difference> differences = new ArrayList<>();
    private final List<Trend> trends = new ArrayList<>();
    private final List<Kinetics> kinetics;

    /**
     * Conditions keep the order in which they first appear.
     *
     * @param listed with names that differ
     * @param reader is asked for each once, condition by condition
     * @param reference the name of a condition
     */
    public Comparison(
            List<Replicate> listed,
            Function<Replicate, Reading> reader,
            String reference,
            List<Covariate> covariates,
            List<Warning> earlierWarnings) {
        this.covariates = List.copyOf(covariates);
        repeats = new Repeats(listed);
        grouped(listed, Replicate::condition).forEach((name, members) -> conditions.add(read(name, members, reader)));
        counted = results.stream().filter(repeats::counts).toList();
        this.reference = conditions.stream()
                .filter(condition -> condition.name.equals(reference))
                .findFirst()
                .orElseThrow();
        warnings.addAll(earlierWarnings);
        warnings.addAll(repeats.warnings());
        mismatches = new Mismatches(counted);
        warnings.addAll(mismatches.warnings());
        List<Contrast> contrasts = conditions.stream()
                .filter(condition -> !condition.name.equals(reference))
                .map(this::withReference)
                .toList();
        for (Headline headline : headlines()) {
            differences.addAll(tested(headline, contrasts));
            covariates.forEach(covariate -> trends.add(Trend.of(headline, covariate, this)));
        }
        kinetics = covariates.stream()
                .filter(Covariate::isConcentration)
                .flatMap(covariate -> Kinetics.along(covariate, this).stream())
                .toList();
    }

    /** A figure, by its name in summary.json, of a condition other than the reference. */
    public Difference difference(String figure, String condition) {
        return find(differences, each -> List.of(each.headline().key(), each.condition().name), figure, condition);
    }

    /** A figure, by its name in summary.json, along a numeric column of the sheet. */
    public Trend trend(String figure, String column) {
        return find(
                trends, each -> List.of(each.headline().key(), each.covariate().name()), figure, column);
    }

    public List<Condition> conditions() {
        return List.copyOf(conditions);
    }

    public Condition reference() {
        return reference;
    }

    /** One for each result folder, also for those that repeat a movie. */
    public List<Replicate> results() {
        return List.copyOf(results);
    }

    /** False for a result that repeats another of its condition. */
    public boolean counts(Replicate result) {
        return repeats.counts(result);
    }

    public List<Covariate> covariates() {
        return covariates;
    }

    /** Whether each condition has one value of it, or none. An empty cell is no other value. */
    public boolean isFactor(Covariate covariate) {
        return grouped(moviesAlong(covariate), Replicate::condition).values().stream()
                .allMatch(movies ->
                        grouped(movies, movie -> movie.number(covariate)).size() == 1);
    }

    List<Covariate> otherFactors(Covariate covariate) {
        return covariates.stream()
                .filter(other -> !other.equals(covariate) && isFactor(other))
                .toList();
    }

    /** The movies that have a value. Parts of a movie that differ in it stay apart. */
    public List<Replicate> moviesAlong(Covariate covariate) {
        return List.copyOf(moviesAlong.getOrDefault(covariate, List.of()));
    }

    /** By figure, then by condition. The reference has none. */
    public List<Difference> differences() {
        return List.copyOf(differences);
    }

    public List<Difference> differences(Headline headline) {
        return differences.stream()
                .filter(difference -> difference.headline() == headline)
                .toList();
    }

    /** Whether it is defined in any movie. */
    public boolean has(Headline headline) {
        return conditions.stream().anyMatch(condition -> condition.figures(headline).length > 0);
    }

    /** By figure, then by covariate. */
    public List<Trend> trends() {
        return List.copyOf(trends);
    }

    /** By concentration, then by series. */
    public List<Kinetics> kinetics() {
        return kinetics;
    }

    /** Its own, then one for each cause of doubt in its movies, which names them. */
    public List<Warning> warnings() {
        Map<String, Map<String, Warning>> byKeyAndMovie = new LinkedHashMap<>();
        counted.forEach(replicate -> replicate.warnings.stream()
                .filter(warning -> !warning.doubts().isEmpty())
                .forEach(warning -> byKeyAndMovie
                        .computeIfAbsent(warning.key(), key -> new LinkedHashMap<>())
                        .putIfAbsent(replicate.name, warning)));
        return Stream.concat(warnings.stream(), byKeyAndMovie.values().stream().map(Comparison::merged))
                .toList();
    }

    /** A condition's figure has the doubts of every movie in it, and those of the comparison. */
    public List<Warning> doubts(Condition condition, Headline headline) {
        return doubtsOf(condition.replicates, mismatches, headline);
    }

    /** The figures that any of the movies has. */
    public List<Headline> headlines() {
        return results.stream()
                .flatMap(result -> result.figures.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Those of each movie, and those from their not being alike. */
    static List<Warning> doubtsOf(List<Replicate> movies, Mismatches among, Headline headline) {
        return Stream.concat(
                        movies.stream().flatMap(movie -> movie.doubts(headline).stream()),
                        among.doubts(headline).stream())
                .toList();
    }

    /** Reads a condition movie by movie, and keeps of their sums only the total. */
    private Condition read(String name, List<Replicate> listed, Function<Replicate, Reading> reader) {
        Map<String, Replicate> byName = new HashMap<>();
        List<Replicate> movies = new ArrayList<>();
        Map<Headline, Evidence> sums = new EnumMap<>(Headline.class);
        boolean pools =
                Mismatches.canPool(listed.stream().filter(repeats::counts).toList());
        for (List<Replicate> ofMovie :
                grouped(listed, member -> member.origin.movie).values()) {
            List<Reading> parts = new ArrayList<>(ofMovie.stream().map(reader).toList());
            parts.forEach(part -> byName.put(part.replicate().name, part.replicate()));
            parts.removeIf(part -> !repeats.counts(part.replicate()));
            movies.add(pooled(parts));
            if (pools) {
                parts.forEach(part -> part.addTo(sums));
            }
            for (Covariate covariate : covariates) {
                grouped(parts, part -> part.replicate().number(covariate)).forEach((number, alike) -> {
                    if (!number.isNaN()) {
                        moviesAlong
                                .computeIfAbsent(covariate, key -> new ArrayList<>())
                                .add(pooled(alike));
                    }
                });
            }
        }
        listed.forEach(member -> results.add(Objects.requireNonNull(byName.get(member.name))));
        return new Condition(name, List.copyOf(movies), Reading.estimates(sums));
    }

    /** A condition, with its movies and the reference's. */
    private record Contrast(Condition condition, List<Replicate> movies, Mismatches mismatches) {}

    private Contrast withReference(Condition condition) {
        List<Replicate> movies = Stream.concat(reference.replicates.stream(), condition.replicates.stream())
                .toList();
        return new Contrast(condition, movies, new Mismatches(movies));
    }

    private List<Difference> tested(Headline headline, List<Contrast> contrasts) {
        List<Dependence> tests = contrasts.stream()
                .map(contrast -> new Dependence(
                        contrast.movies.stream()
                                .map(movie -> movie.point(movie.condition.equals(reference.name) ? 0 : 1, headline, ""))
                                .toList(),
                        MovieMean.isSigned(headline)))
                .toList();
        double[] adjusted =
                Holm.adjusted(tests.stream().mapToDouble(Dependence::pValue).toArray());
        return IntStream.range(0, contrasts.size())
                .mapToObj(i -> new Difference(
                        headline,
                        contrasts.get(i).condition,
                        reference,
                        tests.get(i),
                        adjusted[i],
                        contrasts.get(i).mismatches.settings(),
                        doubtsOf(contrasts.get(i).movies, contrasts.get(i).mismatches, headline)))
                .toList();
    }

    private static <T> T find(List<T> all, Function<T, List<String>> names, String figure, String other) {
        List<String> wanted = List.of(figure, other);
        return all.stream()
                .filter(each -> names.apply(each).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new InputException("The comparison has no '" + figure + "' for '" + other
                        + "'. It has "
                        + all.stream()
                                .map(each -> names.apply(each).get(0))
                                .distinct()
                                .toList() + " for "
                        + all.stream()
                                .map(each -> names.apply(each).get(1))
                                .distinct()
                                .toList() + "."));
    }

    private static Warning merged(Map<String, Warning> byMovie) {
        List<String> names = List.copyOf(byMovie.keySet());
        Warning first = byMovie.values().iterator().next();
        String others = names.size() == 1 ? "" : " (and likewise " + Names.listed(names.subList(1, names.size())) + ")";
        return new Warning(
                first.key(),
                Message.of("In " + names.get(0) + others + ": ", first.measured()),
                first.remedy(),
                byMovie.values().stream()
                        .flatMap(warning -> warning.doubts().stream())
                        .collect(Collectors.toSet()));
    }

    private static Replicate pooled(List<Reading> parts) {
        return parts.stream().reduce(Reading::plus).orElseThrow().replicate();
    }

    static <K, T> Map<K, List<T>> grouped(List<T> items, Function<T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
