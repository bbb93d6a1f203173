package myosintracker.io.arrays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.movie.Caveat;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;

/** What the user asked of a file, and what is to be said of it. It notes the settings that no reader looked at. */
public final class FileRequest implements SettingValues {
    public static final int MOST_LISTED = 12;

    private final SettingValues settings;
    private final Set<Setting> consulted = EnumSet.noneOf(Setting.class);
    private final List<Caveat> warnings = new ArrayList<>();

    public FileRequest(SettingValues settings) {
        this.settings = settings;
    }

    @Override
    public double number(Setting setting) {
        consulted.add(setting);
        return settings.number(setting);
    }

    @Override
    public String text(Setting setting) {
        consulted.add(setting);
        return settings.text(setting);
    }

    public boolean gives(Setting setting) {
        return !text(setting).equals(setting.defaultText());
    }

    public void warn(Caveat caveat) {
        warnings.add(caveat);
    }

    /** Once the file is open. */
    public List<Caveat> warnings() {
        List<Caveat> all = new ArrayList<>(warnings);
        for (Setting setting : Setting.of(Setting.Stage.FILE)) {
            if (!consulted.contains(setting) && !settings.text(setting).equals(setting.defaultText())) {
                all.add(new Caveat(
                        "idle_" + setting.key(),
                        Caveat.Affects.NOTHING,
                        Message.of(setting, " does not apply to this kind of file, and had no effect."),
                        Message.NONE));
            }
        }
        return all;
    }

    /**
     * The name of the array that the user chose, or of the only movie. A lone image is not taken for one.
     *
     * @param shapes of the file's arrays of numbers, as their writer shows them
     * @param advice for a file that has no movie
     */
    public String dataset(Path file, Map<String, long[]> shapes, String advice) {
        List<String> movies = withAxes(shapes, 3);
        Map<String, String> descriptions = new LinkedHashMap<>();
        shapes.forEach((name, shape) -> descriptions.put(name, AxisOrder.text(shape)));
        int images = withAxes(shapes, 2).size();
        return dataset(
                file,
                descriptions,
                movies,
                (images == 0 ? "" : "It has only single images, " + images + " in all. ") + advice);
    }

    /** @param movies those of the arrays that may be the movie */
    public String dataset(Path file, Map<String, String> descriptions, List<String> movies, String advice) {
        String listed = movies.stream()
                        .limit(MOST_LISTED)
                        .map(name -> name + " (" + descriptions.get(name) + ")")
                        .collect(Collectors.joining(", "))
                + (movies.size() > MOST_LISTED ? " and " + (movies.size() - MOST_LISTED) + " more" : "");
        if (gives(Setting.DATASET)) {
            String wanted = text(Setting.DATASET);
            String name = descriptions.containsKey(wanted) ? wanted : wanted.replaceFirst("^/", "");
            if (!descriptions.containsKey(name)) {
                throw new InputException(Message.of(
                        Setting.DATASET,
                        " is '" + wanted + "', but " + file + " has no such array of numbers. "
                                + (movies.isEmpty() ? advice : "It has " + listed + ".")));
            }
            return name;
        }
        if (movies.isEmpty()) {
            throw new InputException(file + " holds no array of numbers that could be a movie. " + advice);
        }
        if (movies.size() > 1) {
            throw new InputException(Message.of(
                    file + " holds " + movies.size() + " arrays that could be the movie: " + listed
                            + ". Choose one with ",
                    Setting.DATASET,
                    "."));
        }
        return movies.get(0);
    }

    /** Those with so many axes of more than one step. */
    public static List<String> withAxes(Map<String, long[]> shapes, int fewest) {
        return shapes.entrySet().stream()
                .filter(array ->
                        Arrays.stream(array.getValue()).filter(size -> size > 1).count() >= fewest)
                .map(Map.Entry::getKey)
                .toList();
    }
}
