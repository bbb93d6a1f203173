package myosintracker.imagej.dialogs;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.io.OpenDialog;
import java.awt.Font;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.imagej.MenuCommand;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Calibration;
import myosintracker.movie.Selections;
import myosintracker.movie.correct.Corrections;
import myosintracker.pipeline.ActinStage;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Settings;
import myosintracker.results.SettingsFile;
import myosintracker.settings.Setting;
import myosintracker.settings.Setting.Stage;
import org.jspecify.annotations.Nullable;

/** All settings for a dialog: in front the few that only the user knows, and the rest on pages. The dialog starts from the values last accepted; a macro never does. */
public final class SettingsSheet {
    /** A property of the running ImageJ, which unlike a preference does not outlast it. */
    private static final String LAST_ACCEPTED = "myosintracker.settings";

    private static final String LAST_SOURCE = "myosintracker.settings.source";

    /** A preference, so that a lab keeps to its method from day to day. */
    private static final String LAST_METHOD = "myosintracker.method";

    private final @Nullable ImagePlus image;
    private final SettingsForm front = new SettingsForm(font());
    private final Map<String, List<SettingsForm>> pages = new LinkedHashMap<>();
    private final List<SettingsForm> forms = new ArrayList<>(List.of(front));
    private final Settings remembered = IJ.getProperty(LAST_ACCEPTED) instanceof Settings last ? last : firstOffer();
    private final String source = Objects.toString(IJ.getProperty(LAST_SOURCE), "");

    /** With an image, its calibration is filled in, and demanded where it has none. */
    public SettingsSheet(@Nullable ImagePlus image) {
        this.image = image;
        front.add(List.of(Setting.METHOD));
        for (Setting scale : List.of(Setting.PIXEL_SIZE, Setting.FRAME_INTERVAL)) {
            front.add(scale, image == null ? scale.domain().words() : List.of());
        }
        if (image == null) {
            front.add(List.of(Setting.CHANNEL));
        } else if (channels(image) > 1) {
            front.add(
                    Setting.CHANNEL,
                    Stream.concat(
                                    Stream.of(Setting.CHANNEL.defaultText()).filter(grey -> image.getNChannels() == 1),
                                    IntStream.rangeClosed(1, channels(image)).mapToObj(String::valueOf))
                            .toList());
        }
        addPage("Detection", basic(Stage.DETECTION), basic(Stage.LINKING));
        addPage("Analysis", basic(Stage.ANALYSIS), List.of(Setting.ACTIN_CHANNEL, Setting.ACTIN));
        addPage("Part (frames from 0)", basic(Stage.PART), List.of());
        addPage("Raw movies", all(Setting::correctsRawFrames), List.of());
        if (image == null) {
            addPage("Files", basic(Stage.FILE), List.of());
        }
        List<Setting> rare = all(Setting::isAdvanced);
        addPage(
                "Rarely changed",
                rare.subList(0, (rare.size() + 1) / 2),
                rare.subList((rare.size() + 1) / 2, rare.size()));
        show(image == null ? withOwnScales(remembered) : TypedScales.applyTo(withOwnScales(remembered), image));
    }

    private static Settings firstOffer() {
        String method = Prefs.get(LAST_METHOD, "");
        return Settings.defaults().with(Setting.METHOD, Setting.METHOD.accepts(method) ? method : Methods.FITTING);
    }

    /** The colours of an RGB image count. */
    private static int channels(ImagePlus image) {
        return image.getBitDepth() == 24 && image.getNChannels() == 1 ? 3 : image.getNChannels();
    }

    private void addPage(String title, List<Setting> left, List<Setting> right) {
        pages.put(title, List.of(new SettingsForm(font()).add(left), new SettingsForm(font()).add(right)));
        forms.addAll(Objects.requireNonNull(pages.get(title)));
    }

    public static Font font() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, (int) (12 * ij.Prefs.getGuiScale()));
    }

    /** Makes these the values that the next dialog starts from. It names their {@code source}, unless that is empty. */
    public static void remember(Settings settings, String source) {
        IJ.setProperty(LAST_ACCEPTED, settings);
        IJ.setProperty(LAST_SOURCE, source);
    }

    /** The values on the pages that are not the defaults, so that none acts unseen; empty if there are none. */
    public String carriedOver() {
        Settings now = current();
        Settings plain = withOwnScales(Settings.defaults());
        List<Setting> changed = all(setting -> !front.settings().contains(setting)
                && setting != Setting.CHANNEL
                && !now.text(setting).equals(plain.text(setting)));
        if (changed.isEmpty()) {
            return "";
        }
        boolean fromSource = !source.isEmpty()
                && changed.stream().anyMatch(setting -> now.text(setting).equals(remembered.text(setting)));
        return changed.stream()
                .map(setting ->
                        setting.label() + (setting == Setting.ROI ? "" : " " + SettingsForm.phrase(now.text(setting))))
                .collect(Collectors.joining(
                        ", ", fromSource ? "After " + source + ": " : "Not at their defaults: ", "."));
    }

    SettingsForm front() {
        return front;
    }

    Map<String, List<SettingsForm>> pages() {
        return pages;
    }

    /** Greys out what the chosen method does not use. */
    void enableForMethod() {
        forms.forEach(form -> form.enableFor(front.text(Setting.METHOD)));
    }

    List<JButton> buttons() {
        List<JButton> buttons = new ArrayList<>();
        buttons.add(Parts.button("Load settings.json", this::load));
        buttons.add(Parts.button(
                "Defaults",
                () -> show(withOwnScales(Settings.defaults()).with(Setting.METHOD, front.text(Setting.METHOD)))));
        if (image != null) {
            buttons.add(Parts.button("ROI from selection", () -> takeSelection(image)));
        }
        return buttons;
    }

    boolean isValid() {
        return forms.stream()
                .allMatch(form -> form.settings().stream()
                        .allMatch(setting -> isScale(setting) || setting.accepts(form.text(setting))));
    }

    /** Once {@link #isValid()}. A scale that is not filled in stays with the file. */
    public Settings current() {
        Settings settings = Settings.defaults();
        for (SettingsForm form : forms) {
            for (Setting setting : form.settings()) {
                settings = setting.accepts(form.text(setting)) ? settings.with(setting, form.text(setting)) : settings;
            }
        }
        return settings;
    }

    /** Why the run cannot start; empty if it can. */
    String problem() {
        try {
            for (SettingsForm form : forms) {
                for (Setting setting : form.settings()) {
                    if (image != null && isScale(setting) && form.text(setting).isEmpty()) {
                        return "The image states no " + setting.label().toLowerCase(Locale.ROOT) + ". Enter it, in "
                                + setting.unit() + ".";
                    }
                    setting.parse(form.text(setting));
                }
            }
            Corrections.requireConsistent(current());
            return "";
        } catch (InputException e) {
            return e.message().in(Wording.LABELS);
        }
    }

    /** The keys to record: the method, and whatever differs from the defaults and from the image's own scales. */
    Map<String, String> accepted() {
        if (!problem().isEmpty()) {
            throw new InputException(problem());
        }
        Settings settings = current();
        remember(settings, "");
        Prefs.set(LAST_METHOD, settings.text(Setting.METHOD));
        if (image != null) {
            TypedScales.keep(image, settings);
        }
        Settings plain = withOwnScales(Settings.defaults());
        Map<String, String> values = new LinkedHashMap<>();
        for (Setting setting : Setting.values()) {
            if (setting == Setting.METHOD
                    || setting == Setting.THRESHOLD
                    || !settings.text(setting).equals(plain.text(setting))) {
                values.put(setting.key(), settings.text(setting));
            }
        }
        return values;
    }

    String helpHtml() {
        return Arrays.stream(Setting.values())
                .map(setting -> "<tr valign=top><td><b>" + setting.label() + "</b><br><tt>" + setting.key() + "="
                        + setting.defaultText() + "</tt> " + setting.unit() + "</td><td width=380>" + setting.help()
                        + "</td></tr>")
                .collect(Collectors.joining(
                        "", "<html><h2>Settings, with their macro keys and defaults</h2><table>", "</table>"));
    }

    private void show(Settings settings) {
        forms.forEach(form -> form.show(settings));
        for (Setting scale : List.of(Setting.PIXEL_SIZE, Setting.FRAME_INTERVAL)) {
            if (image != null && Double.isNaN(settings.number(scale))) {
                front.setText(scale, "");
            }
        }
    }

    /** Scales, channels, actin file, ROI, range and averaging belong to one image, and are never carried over to the next. A batch keeps the averaging. */
    private Settings withOwnScales(Settings settings) {
        Calibration own = image == null ? Calibration.UNKNOWN : ImagePlusMovies.scales(image);
        return Part.whole(ActinStage.without(settings))
                .with(
                        Setting.AVERAGE_FRAMES,
                        image == null ? settings.text(Setting.AVERAGE_FRAMES) : Setting.AVERAGE_FRAMES.defaultText())
                .with(
                        Setting.PIXEL_SIZE,
                        own.pixelWidthUm() > 0 && !own.hasUnequalSides()
                                ? own.pixelWidthUm()
                                : Setting.PIXEL_SIZE.defaultText())
                .with(
                        Setting.FRAME_INTERVAL,
                        own.frameIntervalS() > 0 ? own.frameIntervalS() : Setting.FRAME_INTERVAL.defaultText())
                .with(
                        Setting.CHANNEL,
                        image != null && image.getNChannels() > 1 ? image.getC() : Setting.CHANNEL.defaultText());
    }

    private void takeSelection(ImagePlus movie) {
        try {
            String outline = Selections.outline(movie.getRoi());
            forms.forEach(form -> form.setText(Setting.ROI, outline));
        } catch (InputException e) {
            IJ.showMessage(MenuCommand.TITLE, e.message().in(Wording.LABELS));
        }
    }

    private void load() {
        boolean recording = ij.plugin.frame.Recorder.record;
        // The loaded values are recorded, not the file's name.
        ij.plugin.frame.Recorder.record = false;
        String path = new OpenDialog("Load settings.json").getPath();
        ij.plugin.frame.Recorder.record = recording;
        try {
            if (path != null) {
                show(SettingsFile.read(Path.of(path)));
            }
        } catch (InputException e) {
            IJ.showMessage(MenuCommand.TITLE, e.message().in(Wording.LABELS));
        }
    }

    private static boolean isScale(Setting setting) {
        return setting == Setting.PIXEL_SIZE || setting == Setting.FRAME_INTERVAL;
    }

    private static List<Setting> basic(Stage stage) {
        return all(setting -> setting.stage() == stage && !setting.isAdvanced() && !setting.correctsRawFrames());
    }

    private static List<Setting> all(Predicate<Setting> chosen) {
        return Arrays.stream(Setting.values()).filter(chosen).toList();
    }
}
