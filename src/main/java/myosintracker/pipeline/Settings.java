package myosintracker.pipeline;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import myosintracker.movie.Selections;
import myosintracker.settings.Domain;
import myosintracker.settings.Learnt;
import myosintracker.settings.Outline;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, checked value for every setting. Names are those of settings.json or of the command line:
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().with("method", "refined").with("pixel_size", 0.034).with("dark", true);
 * }</pre>
 */
public final class Settings implements SettingValues {
    private final double[] values;
    private final Map<Setting, String> texts;
    private final Outline roi;
    /** Where values came from, which makes no two settings differ. */
    private final List<Learnt> notes;

    private Settings(double[] values, Map<Setting, String> texts, Outline roi, List<Learnt> notes) {
        this.values = values;
        this.texts = texts;
        this.roi = roi;
        this.notes = notes;
    }

    /** The paper's method and values, with the calibration left to the movie. */
    public static Settings defaults() {
        Setting[] all = Setting.values();
        double[] values = new double[all.length];
        for (Setting setting : all) {
            values[setting.ordinal()] = setting.parse(setting.defaultText());
        }
        return new Settings(values, Map.of(), Outline.ALL, List.of());
    }

    /**
     * A copy with one setting changed to a number, a boolean or a word. {@code roi} also takes ImageJ's Roi.
     *
     * @throws InputException for an unknown name or a value out of range
     */
    public Settings with(String name, Object value) {
        return with(Setting.named(name), value);
    }

    /** The value as settings.json and the command line write it: "auto" only where it is yet to be learnt from a movie. */
    public String get(String name) {
        return Settling.fixed(this).text(Setting.named(name));
    }

    public Settings with(Setting setting, Object value) {
        double[] changed = values.clone();
        String text = value instanceof Roi selection ? Selections.outline(selection) : String.valueOf(value);
        changed[setting.ordinal()] = setting.parse(text);
        Map<Setting, String> changedTexts = new HashMap<>(texts);
        if (setting.domain().kind() == Domain.Kind.TEXT) {
            changedTexts.put(setting, text);
            changedTexts.remove(setting, setting.defaultText());
        }
        return new Settings(
                changed,
                changedTexts,
                setting == Setting.ROI ? Outline.parse(text).orElseThrow() : roi,
                notes);
    }

    /** The values that the method chose from the movie, and that have not been changed since. */
    public List<Learnt> learnt() {
        return notes.stream()
                .filter(note -> note.value() == number(note.setting()))
                .sorted(Comparator.comparing(Learnt::setting))
                .toList();
    }

    public boolean wasLearnt(Setting setting) {
        return learnt().stream().anyMatch(note -> note.setting() == setting);
    }

    /** The same values, of which these and no others count as learnt. */
    public Settings knowing(List<Learnt> learnt) {
        return new Settings(values, texts, roi, List.copyOf(learnt));
    }

    /** With the method's choice, unless the setting has a value already. */
    Settings settledBy(Learnt choice) {
        if (!isOpen(choice.setting())) {
            return this;
        }
        List<Learnt> all = new ArrayList<>(learnt());
        if (!choice.evidence().isEmpty()) {
            all.add(choice);
        }
        return with(choice.setting(), choice.valueText()).knowing(all);
    }

    public Outline roi() {
        return roi;
    }

    @Override
    public String text(Setting setting) {
        return setting == Setting.ROI ? roi.toString() : texts.getOrDefault(setting, SettingValues.super.text(setting));
    }

    @Override
    public double number(Setting setting) {
        return values[setting.ordinal()];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings
                && Arrays.equals(values, settings.values)
                && texts.equals(settings.texts)
                && roi.equals(settings.roi);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(values), texts, roi);
    }

    @Override
    public String toString() {
        return Arrays.stream(Setting.values())
                .map(setting -> setting.key() + "=" + text(setting))
                .collect(Collectors.joining(" "));
    }
}
