package myosintracker.trackmate;

import fiji.plugin.trackmate.detection.DetectorKeys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Domain;
import myosintracker.settings.Setting;
import org.jdom2.Attribute;
import org.jdom2.Element;
import org.jspecify.annotations.Nullable;

/** Between our settings and the untyped maps that TrackMate keeps for a detector or tracker. */
final class SettingsMaps {
    /** The tracker's default method: that which found the spots. */
    static final String AS_DETECTED = "as detected";

    static final SettingsMaps DETECTOR = new SettingsMaps(
            Stream.concat(
                            Stream.of(Setting.METHOD, Setting.CHANNEL, Setting.ACTIN_CHANNEL),
                            Setting.of(Setting.Stage.DETECTION).stream())
                    .toList(),
            Map.of(Setting.CHANNEL, "1"));
    static final SettingsMaps TRACKER = new SettingsMaps(
            Stream.concat(Stream.of(Setting.METHOD), Setting.of(Setting.Stage.LINKING).stream())
                    .toList(),
            Map.of(Setting.METHOD, AS_DETECTED));

    /** Scripts for release 1.0 list every key but these. */
    private static final Set<Setting> OPTIONAL =
            Set.of(Setting.ACTIN_CHANNEL, Setting.SLIDING_MEDIAN, Setting.NORMALISE_POWER, Setting.CAMERA_OFFSET);

    private final List<Setting> settings;
    private final Map<Setting, String> ownDefaults;

    private SettingsMaps(List<Setting> settings, Map<Setting, String> ownDefaults) {
        this.settings = settings;
        this.ownDefaults = ownDefaults;
    }

    /** The prefix keeps TrackMate from carrying another detector's THRESHOLD over into ours. */
    static String key(Setting setting) {
        return setting == Setting.CHANNEL ? DetectorKeys.KEY_TARGET_CHANNEL : Features.key(setting.key());
    }

    List<Setting> settings() {
        return settings;
    }

    Map<String, Object> defaults() {
        return toMap(setting -> ownDefaults.getOrDefault(setting, setting.defaultText()));
    }

    Map<String, Object> of(Settings values) {
        return toMap(setting -> setting == Setting.CHANNEL
                ? String.valueOf(Math.max(1, values.integer(setting)))
                : values.text(setting));
    }

    /** Text that is no valid value stays text, for {@link #check} to report. */
    Map<String, Object> toMap(Function<Setting, String> texts) {
        Map<String, Object> map = new LinkedHashMap<>();
        settings.forEach(setting -> map.put(key(setting), typed(setting, texts.apply(setting))));
        return map;
    }

    String text(Map<String, Object> map, Setting setting) {
        Object value = map.get(key(setting));
        String text = value == null ? ownDefaults.getOrDefault(setting, setting.defaultText()) : value.toString();
        return setting.accepts(text) ? setting.domain().text(setting.parse(text)) : text;
    }

    /** {@code base} with the map's values; a key that it lacks takes its default. */
    Settings apply(Map<String, Object> map, Settings base) {
        Set<String> unknown = new TreeSet<>(map.keySet());
        Settings applied = base;
        for (Setting setting : settings) {
            unknown.remove(key(setting));
            String text = text(map, setting);
            applied = setting == Setting.METHOD && text.equals(ownDefaults.get(setting))
                    ? applied
                    : applied.with(setting, text);
        }
        if (!unknown.isEmpty()) {
            throw new InputException("There is no setting " + unknown.iterator().next() + ". The keys are: "
                    + String.join(", ", defaults().keySet()) + ".");
        }
        return applied;
    }

    /** Null if all is well. The wizard keeps a map that passes, so one that lacks a key must not. */
    @Nullable
    String check(Map<String, Object> map) {
        try {
            apply(map, Settings.defaults());
        } catch (InputException e) {
            return e.message().in(Wording.LABELS);
        }
        return settings.stream()
                .filter(setting -> !OPTIONAL.contains(setting))
                .map(SettingsMaps::key)
                .filter(key -> map.get(key) == null)
                .findFirst()
                .map(key -> "The setting " + key + " is missing. Start from the factory's default settings.")
                .orElse(null);
    }

    /** A key that an older file lacks takes its default. */
    void unmarshal(Element element, Map<String, Object> into) {
        into.clear();
        into.putAll(toMap(setting -> {
            Attribute stored = element.getAttribute(key(setting));
            return stored == null ? text(Map.of(), setting) : stored.getValue();
        }));
    }

    private static Object typed(Setting setting, String text) {
        Domain domain = setting.domain();
        if (!setting.accepts(text) || domain.kind() == Domain.Kind.CHOICE || Double.isNaN(setting.parse(text))) {
            return text;
        }
        double value = setting.parse(text);
        return switch (domain.kind()) {
            case FLAG -> Boolean.valueOf(value > 0);
            case INTEGER -> Integer.valueOf((int) value);
            default -> Double.valueOf(value);
        };
    }
}
