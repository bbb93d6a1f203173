package myosintracker.pipeline;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import myosintracker.method.Method;
import myosintracker.published.PublishedMethod;
import myosintracker.refined.RefinedMethod;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.track.Spot;

/** The list of methods, and the only place that tells them apart. */
public final class Methods {
    /** The method for which the paper defines its calibration. */
    public static final String PUBLISHED = "paper";

    /** The method that fits lengths and blur, and so learns what filaments to plant. */
    public static final String FITTING = "refined";

    /** By the words that {@link Setting#METHOD} takes. */
    private static final Map<String, Method> BY_NAME =
            Map.of(PUBLISHED, new PublishedMethod(), FITTING, new RefinedMethod());

    private Methods() {}

    public static Method of(SettingValues settings) {
        return named(settings.text(Setting.METHOD));
    }

    /** The name of the method that detected the spots; where they are mixed, of the later one. */
    public static String thatFound(Collection<Spot> spots) {
        return Setting.METHOD.domain().words().stream()
                .filter(name -> spots.stream().anyMatch(named(name)::couldHaveFound))
                .reduce((earlier, later) -> later)
                .orElse(PUBLISHED);
    }

    /** False only for a setting that belongs to other methods. A word that names no method uses every setting. */
    public static boolean uses(String name, Setting setting) {
        Method method = BY_NAME.get(name);
        return method == null
                || method.ownSettings().contains(setting)
                || BY_NAME.values().stream()
                        .noneMatch(other -> other.ownSettings().contains(setting));
    }

    private static Method named(String name) {
        return Objects.requireNonNull(BY_NAME.get(name), name);
    }
}
