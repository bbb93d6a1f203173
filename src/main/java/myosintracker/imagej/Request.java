package myosintracker.imagej;

import ij.ImagePlus;
import ij.plugin.frame.Recorder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunOption;
import myosintracker.common.UserOption;
import myosintracker.common.Wording;
import myosintracker.io.images.MovieStack;
import myosintracker.movie.Selections;
import myosintracker.pipeline.Settings;
import myosintracker.results.SettingsFile;
import myosintracker.settings.Setting;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** The keys and values of one call. A key that is left out takes its default, never the last value used. */
public final class Request {
    public static final String OUTPUT = "output";
    static final String SETTINGS = RunOption.SETTINGS.key();
    static final String THREADS = RunOption.THREADS.key();

    private final Map<String, String> values;
    private final Map<String, String> labels;

    /** A key, with the label of the field that it came from. */
    private record Field(String key, String label) implements UserOption {}

    Request(Map<String, String> values) {
        this(values, Map.of());
    }

    /** From a dialog, with the labels of its fields by their keys. */
    public Request(Map<String, String> values, Map<String, String> labels) {
        this.values = new LinkedHashMap<>(values);
        this.labels = Map.copyOf(labels);
    }

    /** The keys of every setting, of the output, and these. */
    static Set<String> keysWithSettings(String... more) {
        Set<String> keys = keysWithOutput(more);
        keys.add(SETTINGS);
        Arrays.stream(Setting.values()).map(Setting::key).forEach(keys::add);
        return keys;
    }

    static Set<String> keysWithOutput(String... more) {
        Set<String> keys = new TreeSet<>(List.of(more));
        keys.addAll(List.of(OUTPUT, THREADS));
        Arrays.stream(Output.Option.values()).map(Output.Option::key).forEach(keys::add);
        return keys;
    }

    /** Reads {@code key=value}, {@code key=[a value]} and bare switches. ImageJ's own reader passes over a misspelt key. */
    static Request parse(String options, Set<String> keys) {
        Map<String, String> values = new LinkedHashMap<>();
        Matcher word = Pattern.compile("\\s*([^\\s=]+)(=?)").matcher(options);
        for (int at = 0; word.region(at, options.length()).lookingAt(); ) {
            String key = word.group(1).toLowerCase(Locale.ROOT);
            int end = word.group(2).isEmpty() ? word.end() : valueEnd(options, word.end(), key);
            String value = options.substring(word.end(), end);
            if (!keys.contains(key)) {
                throw new InputException("There is no key '" + word.group(1)
                        + "'; put a value with spaces in [brackets]. The keys are: " + String.join(", ", keys) + ".");
            }
            values.put(
                    key,
                    word.group(2).isEmpty()
                            ? "true"
                            : value.startsWith("[") || value.startsWith("'")
                                    ? value.substring(1, value.length() - 1)
                                    : value);
            at = end;
        }
        if (options.isBlank() || !values.isEmpty()) {
            return new Request(values);
        }
        throw new InputException("The options '" + options.strip() + "' are not of the form key=value.");
    }

    /** With these values too, where they are not null. */
    Request with(Map<String, @Nullable Object> more) {
        Request request = new Request(values, labels);
        more.forEach((key, value) -> {
            if (value != null) {
                request.values.put(key, value.toString());
            }
        });
        return request;
    }

    /** With the image's selection written out for {@code roi=selection}, and with what Open Movie read it by. */
    Request on(@Nullable ImagePlus image) {
        Request request = new Request(values, labels);
        if (text(Setting.ROI.key()).equalsIgnoreCase("selection")) {
            request.values.put(Setting.ROI.key(), Selections.outline(image == null ? null : image.getRoi()));
        }
        MovieStack opened = image == null ? null : MovieStack.of(image);
        if (opened != null) {
            OpenMovie.SETTINGS.forEach(setting ->
                    request.values.put(setting.key(), opened.openedWith().text(setting)));
        }
        return request;
    }

    void record() {
        if (Recorder.record) {
            values.forEach((key, value) -> {
                if (value.equals("true")) {
                    Recorder.recordOption(key);
                } else {
                    Recorder.recordPath(key, value);
                }
            });
        }
    }

    /** The keys over the settings file, or without one over {@code fallback}. */
    Settings settings(Supplier<Settings> fallback) {
        Path file = path(SETTINGS);
        Settings settings = file == null ? fallback.get() : SettingsFile.read(file);
        for (Setting setting : Setting.values()) {
            String value = values.get(setting.key());
            settings = value == null ? settings : settings.with(setting, value);
        }
        return settings;
    }

    Output output() {
        Output output =
                Output.to(requiredPath(OUTPUT)).wordedIn(labels.isEmpty() ? Wording.MACRO_KEYS : Wording.LABELS);
        Path settings = path(SETTINGS);
        output = settings == null ? output : output.sparing(List.of(settings));
        for (Output.Option option : Output.Option.values()) {
            output = isOn(option.key()) ? output.with(option) : output;
        }
        return output;
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** As it was given; empty if it was not. */
    public String text(String key) {
        return values.getOrDefault(key, "");
    }

    public boolean isOn(String key) {
        String value = values.getOrDefault(key, "false").toLowerCase(Locale.ROOT);
        if (!value.matches("true|false|0|1")) {
            throw new InputException(Message.of(field(key), " is '" + value + "', but must be true or false."));
        }
        return value.matches("true|1");
    }

    int count(String key, int fallback) {
        String value = values.getOrDefault(key, "").strip();
        if (!value.matches("[0-9]{0,9}")) {
            throw new InputException(Message.of(field(key), " is '" + value + "', but must be a whole number."));
        }
        return value.isEmpty() ? fallback : Integer.parseInt(value);
    }

    @Nullable
    Path path(String key) {
        String value = values.getOrDefault(key, "");
        try {
            return value.isBlank() ? null : Path.of(value);
        } catch (InvalidPathException e) {
            throw new InputException(Message.of(field(key), " is '" + value + "', which is no valid path."), e);
        }
    }

    Path requiredPath(String key) {
        Path path = path(key);
        if (path == null) {
            throw new InputException(Message.of("Give a path for ", field(key), "."));
        }
        return path;
    }

    private Field field(String key) {
        return new Field(key, labels.getOrDefault(key, key));
    }

    private static int valueEnd(String options, int start, String key) {
        char opening = start < options.length() ? options.charAt(start) : ' ';
        int depth = 0;
        for (int at = start; at < options.length(); at++) {
            char character = options.charAt(at);
            depth += character == '[' ? 1 : character == ']' ? -1 : 0;
            if (opening == '[' ? depth == 0 : opening == '\'' && at > start && character == '\'') {
                return at + 1;
            }
            if (opening != '[' && opening != '\'' && Character.isWhitespace(character)) {
                return at;
            }
        }
        if (opening == '[' || opening == '\'') {
            throw new InputException("The value of '" + key + "' opens with " + opening + " and is never closed.");
        }
        return options.length();
    }
}
