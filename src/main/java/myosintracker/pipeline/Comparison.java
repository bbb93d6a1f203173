package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Samples;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Evidence;
import myosintracker.statistics.Headline;

/** Conditions side by side, each pooled from its replicates. It keeps only sums, so it holds any number of movies. */
public final class Comparison {
    /** One movie's figures, and what may bias them. */
    public record Replicate(
            String name,
            String condition,
            Settings settings,
            Map<Headline, Evidence> evidence,
            List<Warning> warnings) {
        public static Replicate of(String name, String condition, Result result) {
            Map<Headline, Evidence> evidence = new EnumMap<>(Headline.class);
            for (Headline headline : result.statistics().headlines()) {
                evidence.put(headline, result.statistics().evidence(headline));
            }
            return new Replicate(name, condition, result.settings(), evidence, result.warningValues());
        }

        public List<Warning> doubts(Headline headline) {
            return Warning.about(headline, warnings);
        }

        public Evidence of(Headline headline) {
            return Objects.requireNonNull(evidence.get(headline));
        }
    }

    /** The replicates of one condition. */
    public record Condition(String name, List<Replicate> replicates) {
        /** From the tracks of all replicates together. */
        public Estimate pooled(Headline headline) {
            return replicates.stream()
                    .map(replicate -> replicate.of(headline))
                    .reduce(Evidence::plus)
                    .orElseThrow()
                    .estimate();
        }

        /** The standard deviation from movie to movie, which the pooled interval does not include. */
        public double replicateSpread(Headline headline) {
            return Samples.standardDeviation(Samples.defined(
                    replicates, replicate -> replicate.of(headline).estimate().value()));
        }
    }

    private final List<Condition> conditions = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** Conditions keep the order in which they first appear. */
    public Comparison(List<Replicate> replicates, List<Warning> earlierWarnings) {
        warnings.addAll(earlierWarnings);
        requireSame(replicates, Setting.METHOD, "the two methods' figures mean different things");
        replicates.stream()
                .collect(Collectors.groupingBy(Replicate::condition, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, members) -> conditions.add(new Condition(name, List.copyOf(members))));
        for (Condition condition : conditions) {
            for (Setting setting : List.of(Setting.FRAME_INTERVAL, Setting.AVERAGE_FRAMES, Setting.FIT_LAGS)) {
                requireSame(condition.replicates, setting, "their lags cannot be pooled as one condition");
            }
        }
        for (Setting setting : Setting.values()) {
            if (setting != Setting.SEED
                    && setting != Setting.CHANNEL
                    && setting.stage() != Setting.Stage.FILE
                    && setting.stage() != Setting.Stage.PART
                    && differing(replicates, setting).isPresent()) {
                warnings.add(new Warning(
                        "settings_differ",
                        Message.of(
                                "The movies differ in ", setting, ", which may account for differences between them."),
                        Message.NONE,
                        Set.of(Headline.values())));
            }
        }
    }

    public List<Condition> conditions() {
        return List.copyOf(conditions);
    }

    /** Its own, then one for each cause of doubt in its movies, which names them. */
    public List<Warning> warnings() {
        Map<String, Map<String, Warning>> byKeyAndMovie = new LinkedHashMap<>();
        conditions.stream()
                .flatMap(condition -> condition.replicates.stream())
                .forEach(replicate -> replicate.warnings.stream()
                        .filter(warning -> !warning.doubts().isEmpty())
                        .forEach(warning -> byKeyAndMovie
                                .computeIfAbsent(warning.key(), key -> new LinkedHashMap<>())
                                .putIfAbsent(replicate.name, warning)));
        return Stream.concat(warnings.stream(), byKeyAndMovie.values().stream().map(Comparison::merged))
                .toList();
    }

    /** A pooled figure has the doubts of every movie in it, and those of the comparison. */
    public List<Warning> doubts(Condition condition, Headline headline) {
        return Stream.concat(
                        condition.replicates.stream().flatMap(replicate -> replicate.doubts(headline).stream()),
                        Warning.about(headline, warnings).stream())
                .toList();
    }

    private static Warning merged(Map<String, Warning> byMovie) {
        List<String> names = List.copyOf(byMovie.keySet());
        Warning first = byMovie.values().iterator().next();
        String others =
                names.size() == 1 ? "" : " (and likewise " + String.join(", ", names.subList(1, names.size())) + ")";
        return new Warning(
                first.key(),
                Message.of("In " + names.get(0) + others + ": ", first.measured()),
                first.remedy(),
                byMovie.values().stream()
                        .flatMap(warning -> warning.doubts().stream())
                        .collect(Collectors.toSet()));
    }

    /** The figures of the method, which all movies share. */
    public List<Headline> headlines() {
        return conditions.get(0).replicates.get(0).evidence.keySet().stream()
                .sorted()
                .toList();
    }

    public Settings firstSettings() {
        return conditions.get(0).replicates.get(0).settings;
    }

    private static void requireSame(List<Replicate> replicates, Setting setting, String why) {
        differing(replicates, setting).ifPresent(other -> {
            throw new InputException(Message.of(
                    replicates.get(0).name + " has ",
                    replicates.get(0).settings.stated(setting),
                    ", but " + other.name + " has " + other.settings.text(setting) + ": " + why
                            + ". Track them alike, or compare them apart."));
        });
    }

    /** Intervals from time stamps vary a little from movie to movie. */
    private static Optional<Replicate> differing(List<Replicate> replicates, Setting setting) {
        Settings first = replicates.get(0).settings;
        double tolerance = setting == Setting.FRAME_INTERVAL ? 0.01 : 0;
        return replicates.stream()
                .filter(replicate -> !replicate.settings.text(setting).equals(first.text(setting))
                        && !(Math.abs(replicate.settings.number(setting) / first.number(setting) - 1) <= tolerance))
                .findFirst();
    }
}
