package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import myosintracker.statistics.State;
import myosintracker.statistics.curves.Observable;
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

    /** An estimate, and the sums by which it pools with others. */
    public record Measured(Evidence evidence, Estimate estimate) {
        Measured(Evidence evidence) {
            this(evidence, evidence.estimate());
        }
    }

    /** One movie's figures, and what may bias them. It has a profile for each part of the movie that it pools. */
    public record Replicate(
            String name,
            String condition,
            Origin origin,
            Settings settings,
            Map<Headline, Measured> figures,
            List<Profile> profiles,
            List<Warning> warnings) {
        public static Replicate of(String name, String condition, Origin origin, Result result) {
            Map<Headline, Measured> figures = new EnumMap<>(Headline.class);
            for (Headline headline : result.statistics().headlines()) {
                figures.put(headline, new Measured(result.statistics().evidence(headline)));
            }
            Profile profile = new Profile(
                    result.statistics(),
                    Observable.AREA.sample(result.analysis().filaments(), State.ALL),
                    result.analysis().movie().calibration().frameIntervalS());
            return new Replicate(
                    name, condition, origin, result.settings(), figures, List.of(profile), result.warningValues());
        }

        /** As a result of the movie that another one is named after. */
        public Replicate ofMovie(String movie) {
            return new Replicate(
                    name,
                    condition,
                    new Origin(movie, origin.day, origin.numbers),
                    settings,
                    figures,
                    profiles,
                    warnings);
        }

        public List<Warning> doubts(Headline headline) {
            return Warning.about(headline, warnings);
        }

        public Estimate estimate(Headline headline) {
            Measured figure = figures.get(headline);
            return figure == null ? undefined(0, "this method does not measure it") : figure.estimate;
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

        private Replicate plus(Replicate other) {
            Map<Headline, Measured> sums = new EnumMap<>(figures);
            other.figures.forEach((headline, figure) ->
                    sums.merge(headline, figure, (one, more) -> new Measured(one.evidence.plus(more.evidence))));
            return new Replicate(
                    name + " + " + other.name,
                    condition,
                    origin,
                    settings,
                    sums,
                    Stream.concat(profiles.stream(), other.profiles.stream()).toList(),
                    Stream.concat(warnings.stream(), other.warnings.stream()).toList());
        }
    }

    /** The movies of one condition. */
    public record Condition(String name, List<Replicate> replicates) {
        /** From the tracks of all replicates together. */
        public Estimate pooled(Headline headline) {
            if (!Mismatches.canPool(replicates)) {
                return undefined(tracks(), "the movies differ in method or in their lags");
            }
            return replicates.stream()
                    .flatMap(replicate -> Stream.ofNullable(replicate.figures.get(headline)))
                    .map(Measured::evidence)
                    .reduce(Evidence::plus)
                    .map(Evidence::estimate)
                    .orElseGet(() -> replicates.get(0).estimate(headline));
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

    private final List<Replicate> results;
    private final List<Replicate> counted;
    private final List<Covariate> covariates;
    private final List<Condition> conditions = new ArrayList<>();
    private final Condition reference;
    private final Mismatches mismatches;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Difference> differences = new ArrayList<>();
    private final List<Trend> trends = new ArrayList<>();

    /** Conditions keep the order in which they first appear. {@code reference} is the name of one. */
    public Comparison(
            List<Replicate> results, String reference, List<Covariate> covariates, List<Warning> earlierWarnings) {
        this.results = List.copyOf(results);
        this.covariates = List.copyOf(covariates);
        Repeats repeats = new Repeats(results);
        counted = repeats.counted();
        grouped(counted, Replicate::condition)
                .forEach((name, members) ->
                        conditions.add(new Condition(name, pooledBy(members, member -> member.origin.movie))));
        this.reference = conditions.stream()
                .filter(condition -> condition.name.equals(reference))
                .findFirst()
                .orElseThrow();
        warnings.addAll(earlierWarnings);
        warnings.addAll(repeats.warnings());
        mismatches = new Mismatches(counted);
        warnings.addAll(mismatches.warnings());
        for (Headline headline : headlines()) {
            differences.addAll(tested(headline));
            covariates.forEach(covariate -> trends.add(Trend.of(headline, covariate, this)));
        }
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
        return conditions.stream()
                .flatMap(condition -> results.stream().filter(result -> result.condition.equals(condition.name)))
                .toList();
    }

    /** False for a result that repeats another of its condition. */
    public boolean counts(Replicate result) {
        return counted.contains(result);
    }

    public List<Covariate> covariates() {
        return covariates;
    }

    /** Whether each condition has one value of it, or none. */
    public boolean isFactor(Covariate covariate) {
        return grouped(counted, member -> List.of(member.condition, member.number(covariate)))
                        .size()
                == conditions.size();
    }

    /** The movies that have a value. Parts of a movie that differ in it stay apart. */
    public List<Replicate> moviesAlong(Covariate covariate) {
        return pooledBy(
                counted.stream()
                        .filter(member -> !Double.isNaN(member.number(covariate)))
                        .toList(),
                member -> List.of(member.condition, member.origin.movie, member.number(covariate)));
    }

    /** By figure, then by condition. The reference has none. */
    public List<Difference> differences() {
        return List.copyOf(differences);
    }

    /** By figure, then by covariate. */
    public List<Trend> trends() {
        return List.copyOf(trends);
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
        return Stream.concat(
                        condition.replicates.stream().flatMap(replicate -> replicate.doubts(headline).stream()),
                        mismatches.doubts(headline).stream())
                .toList();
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
    static List<Warning> doubtsOf(List<Replicate> movies, Headline headline) {
        return Stream.concat(
                        movies.stream().flatMap(movie -> movie.doubts(headline).stream()),
                        new Mismatches(movies).doubts(headline).stream())
                .toList();
    }

    private List<Difference> tested(Headline headline) {
        List<Condition> others = conditions.stream()
                .filter(condition -> !condition.name.equals(reference.name))
                .toList();
        List<Dependence> tests = others.stream()
                .map(condition -> new Dependence(withReference(condition).stream()
                        .map(movie -> movie.point(movie.condition.equals(reference.name) ? 0 : 1, headline, ""))
                        .toList()))
                .toList();
        double[] adjusted =
                Holm.adjusted(tests.stream().mapToDouble(Dependence::pValue).toArray());
        return IntStream.range(0, others.size())
                .mapToObj(i -> new Difference(
                        headline,
                        others.get(i),
                        reference,
                        tests.get(i),
                        adjusted[i],
                        new Mismatches(withReference(others.get(i))).settings(),
                        doubtsOf(withReference(others.get(i)), headline)))
                .toList();
    }

    private List<Replicate> withReference(Condition condition) {
        return Stream.concat(reference.replicates.stream(), condition.replicates.stream())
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

    private static List<Replicate> pooledBy(List<Replicate> parts, Function<Replicate, Object> key) {
        return grouped(parts, key).values().stream()
                .map(members -> members.stream().reduce(Replicate::plus).orElseThrow())
                .toList();
    }

    private static <K> Map<K, List<Replicate>> grouped(List<Replicate> replicates, Function<Replicate, K> key) {
        return replicates.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static Estimate undefined(int tracks, String reason) {
        return new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, tracks, reason);
    }
}
