package myosintracker.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.checks.Warning;
import myosintracker.common.Message;
import myosintracker.compare.Names;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;

/** Where movies that are compared were not filmed or tracked alike. */
final class Mismatches {
    /** Intervals from time stamps vary a little from movie to movie. */
    private static final double INTERVAL_TOLERANCE = 0.01;

    private static final Set<Setting> HARMLESS = Set.of(
            Setting.SEED,
            Setting.CHANNEL,
            Setting.ACTIN_CHANNEL,
            Setting.ACTIN,
            Setting.TIME_WINDOWS,
            Setting.CONTRAST_PER_KDA);

    private static final int MOST_VALUES_NAMED = 6;

    private final Map<Setting, Warning> warnings = new LinkedHashMap<>();
    private final List<Warning> ofActin = new ArrayList<>();

    Mismatches(List<Replicate> movies) {
        for (Setting setting : Setting.values()) {
            boolean matters = !HARMLESS.contains(setting)
                    && setting.stage() != Setting.Stage.FILE
                    && setting.stage() != Setting.Stage.PART;
            boolean eachLearntIt =
                    movies.stream().allMatch(movie -> movie.settings().wasLearnt(setting));
            if (matters && !eachLearntIt && differ(movies, setting)) {
                warnings.put(setting, warning(movies, setting));
            }
        }
        List<String> withActin = movies.stream()
                .filter(movie -> movie.figures().containsKey(Headline.ACTIN_LENGTH))
                .map(Replicate::name)
                .toList();
        if (!withActin.isEmpty() && withActin.size() < movies.size()) {
            ofActin.add(new Warning(
                    "actin_differs",
                    Message.of("Only " + Names.listed(withActin)
                            + " had a picture of the actin, so only there are runs censored where their fibre ends."),
                    Message.of("Track them alike."),
                    Set.of(Headline.RUN_LENGTH)));
        }
    }

    /** Those that bear on the figures, and in which the movies differ. */
    List<Setting> settings() {
        return List.copyOf(warnings.keySet());
    }

    List<Warning> warnings() {
        return Stream.concat(warnings.values().stream(), ofActin.stream()).toList();
    }

    /** The lifetimes do not depend on the frame rate. */
    List<Warning> doubts(Headline headline) {
        Stream<Warning> ofSettings = warnings.entrySet().stream()
                .filter(entry -> entry.getKey() != Setting.FRAME_INTERVAL || !headline.restsOnDwellTimes())
                .map(Map.Entry::getValue);
        return Stream.concat(ofSettings, Warning.about(headline, ofActin).stream())
                .toList();
    }

    /** Whether their tracks' sums mean the same, so that they can be added. */
    static boolean canPool(List<Replicate> movies) {
        return !differ(movies, Setting.METHOD)
                && !differ(movies, Setting.FRAME_INTERVAL)
                && !differ(movies, Setting.AVERAGE_FRAMES)
                && !differ(movies, Setting.FIT_LAGS);
    }

    private static Warning warning(List<Replicate> movies, Setting setting) {
        return new Warning(
                setting == Setting.METHOD ? "method_differs" : "settings_differ",
                Message.of(
                        "The movies differ in ",
                        setting,
                        ": " + values(movies, setting) + ", and " + consequence(setting)),
                Message.of(
                        setting == Setting.FRAME_INTERVAL
                                ? "Film them alike, or compare the lifetimes."
                                : "Track them alike."),
                Set.of(Headline.values()));
    }

    private static String consequence(Setting setting) {
        return switch (setting) {
            case METHOD -> "the two methods' figures mean different things.";
            case FRAME_INTERVAL -> "that alone changes the mean dwell time, and may change the other figures.";
            default -> "that may account for differences between them.";
        };
    }

    /** Each value, with the conditions that have it. */
    private static String values(List<Replicate> movies, Setting setting) {
        boolean oneCondition =
                movies.stream().map(Replicate::condition).distinct().count() == 1;
        Map<String, List<String>> byValue = users(movies, setting).stream()
                .collect(Collectors.groupingBy(
                        movie -> movie.settings().text(setting),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                movie -> oneCondition ? movie.name() : movie.condition(), Collectors.toList())));
        return byValue.entrySet().stream()
                        .limit(MOST_VALUES_NAMED)
                        .map(entry -> (entry.getKey() + " " + setting.unit()).strip() + " in "
                                + Names.listed(entry.getValue()))
                        .collect(Collectors.joining("; "))
                + (byValue.size() > MOST_VALUES_NAMED ? "; and more" : "");
    }

    private static boolean differ(List<Replicate> movies, Setting setting) {
        List<Settings> all =
                users(movies, setting).stream().map(Replicate::settings).toList();
        double tolerance = setting == Setting.FRAME_INTERVAL ? INTERVAL_TOLERANCE : 0;
        return all.stream()
                .anyMatch(other -> !other.text(setting).equals(all.get(0).text(setting))
                        && !(Math.abs(other.number(setting) / all.get(0).number(setting) - 1) <= tolerance));
    }

    private static List<Replicate> users(List<Replicate> movies, Setting setting) {
        return movies.stream()
                .filter(movie -> Methods.uses(movie.settings().text(Setting.METHOD), setting))
                .toList();
    }
}
