package myosintracker.trackmate;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;

/** Numbers by name, the only form in which TrackMate stores anything for us. A setting goes by its own name. */
final class Notes {
    private static final String EVIDENCE = "Learnt from this movie; TrackMate does not keep the evidence.";

    private final Map<String, Double> values = new TreeMap<>();

    /** The reverse of {@link #toString}. What is not of that form is passed over. */
    static Notes parse(String text) {
        Notes notes = new Notes();
        for (String entry : text.split("\\s+")) {
            if (entry.matches("\\w+=(NaN|-?[0-9]+(\\.[0-9]+)?(E-?[0-9]+)?)")) {
                notes.with(entry.split("=")[0], Double.parseDouble(entry.split("=")[1]));
            }
        }
        return notes;
    }

    /** The entries whose names begin with the prefix, without it. */
    static Notes among(Map<String, Double> features, String prefix) {
        Notes notes = new Notes();
        features.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                notes.with(key.substring(prefix.length()), value);
            }
        });
        return notes;
    }

    Notes with(String name, double value) {
        values.put(name, value);
        return this;
    }

    Notes with(String name, boolean flag) {
        return with(name, flag ? 1 : 0);
    }

    Notes with(Settings settings, Collection<Setting> which) {
        which.forEach(setting -> values.put(setting.name(), settings.number(setting)));
        return this;
    }

    /** Only those that differ from their defaults. */
    Notes withChanged(Settings settings, Collection<Setting> which) {
        Settings defaults = Settings.defaults();
        return with(
                settings,
                which.stream()
                        .filter(setting -> Double.compare(settings.number(setting), defaults.number(setting)) != 0)
                        .toList());
    }

    /** The name under which the value that was learnt for a setting is noted. */
    static String learnt(Setting setting) {
        return "LEARNT_" + setting.name();
    }

    Notes withLearnt(Settings settings) {
        settings.learnt().forEach(one -> with(learnt(one.setting()), one.value()));
        return this;
    }

    /** Takes over these entries, and their absence too. */
    void copy(Notes other, String... names) {
        for (String name : names) {
            values.compute(name, (key, old) -> other.values.get(key));
        }
    }

    void forget(String prefix) {
        values.keySet().removeIf(name -> name.startsWith(prefix));
    }

    void fillFrom(Notes other) {
        other.values.forEach(values::putIfAbsent);
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    /** NaN where nothing is noted. */
    double get(String name) {
        return values.getOrDefault(name, Double.NaN);
    }

    boolean isOn(String flag) {
        return get(flag) > 0;
    }

    void forEach(BiConsumer<String, Double> action) {
        values.forEach(action);
    }

    /** The noted settings over the defaults. */
    Settings settings() {
        Settings settings = Settings.defaults();
        for (Setting setting : Setting.values()) {
            Double value = values.get(setting.name());
            settings = value == null
                    ? settings
                    : settings.with(setting, setting.domain().text(value));
        }
        return settings.knowing(Arrays.stream(Setting.values())
                .filter(setting -> has(learnt(setting)))
                .map(setting -> new Learnt(setting, get(learnt(setting)), EVIDENCE))
                .toList());
    }

    @Override
    public String toString() {
        return values.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}
