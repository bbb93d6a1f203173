package myosintracker.imagej.dialogs;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.imagej.MenuCommand;
import myosintracker.imagej.Placement;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Calibration;
import myosintracker.movie.Selections;
import myosintracker.movie.correct.Corrections;
import myosintracker.pipeline.ActinStage;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Settings;
import myosintracker.results.SettingsFile;
import myosintracker.settings.Setting;
import myosintracker.settings.Setting.Stage;
import org.jspecify.annotations.Nullable;

/** All settings, in columns, for a dialog. The dialog starts from the values last accepted; a macro never does. */
public final class SettingsSheet {
    /** A property of the running ImageJ, which unlike a preference does not outlast it. */
    private static final String LAST_ACCEPTED = "myosintracker.settings";

    private final @Nullable ImagePlus image;
    private final List<SettingsForm> forms = new ArrayList<>();
    private final SettingsForm rare;
    private final Settings remembered =
            IJ.getProperty(LAST_ACCEPTED) instanceof Settings last ? last : Settings.defaults();

    /** With an image, its calibration is filled in, and demanded where it has none. */
    public SettingsSheet(@Nullable ImagePlus image) {
        this.image = image;
        Font font = font();
        forms.add(new SettingsForm(font)
                .heading("Movie")
                .add(basic(Stage.MOVIE))
                .heading("Linking")
                .add(basic(Stage.LINKING))
                .heading("Analysis")
                .add(basic(Stage.ANALYSIS)));
        forms.add(new SettingsForm(font)
                .heading("Detection")
                .add(basic(Stage.DETECTION))
                .heading("Part (frames count from 0)")
                .add(basic(Stage.PART)));
        SettingsForm raw = new SettingsForm(font).heading("Raw movies").add(all(Setting::correctsRawFrames));
        forms.add(image == null ? raw.heading("Files").add(basic(Stage.FILE)) : raw);
        rare = new SettingsForm(font).heading("Rarely changed").add(all(Setting::isAdvanced));
        forms.add(rare);
        show(image == null ? withOwnScales(remembered) : TypedScales.applyTo(withOwnScales(remembered), image));
    }

    public static Font font() {
        return new Font(Font.SANS_SERIF, Font.PLAIN, (int) (12 * ij.Prefs.getGuiScale()));
    }

    /** Makes these the values that the next dialog starts from. */
    public static void remember(Settings settings) {
        IJ.setProperty(LAST_ACCEPTED, settings);
    }

    void addTo(GenericDialog dialog, Runnable onChange, Consumer<String> onPointing) {
        JPanel columns = new JPanel(new GridBagLayout());
        columns.setBackground(Theme.groundOf(dialog));
        GridBagConstraints place = new GridBagConstraints();
        place.anchor = GridBagConstraints.NORTHWEST;
        place.insets = new Insets(0, 0, 0, 14);
        for (SettingsForm form : forms) {
            columns.add(form.panel(), place);
            form.writeIn(Theme.inkOn(columns.getBackground()));
            form.addKeyListener(dialog);
            form.onPointing(onPointing);
            form.onChange(() -> {
                forms.forEach(other -> other.enableFor(forms.get(0).text(Setting.METHOD)));
                onChange.run();
            });
            form.enableFor(forms.get(0).text(Setting.METHOD));
        }
        JPanel advanced = rare.panel();
        advanced.setVisible(!rare.settings().stream()
                .allMatch(setting ->
                        remembered.text(setting).equals(Settings.defaults().text(setting))));
        java.awt.Panel holder = new java.awt.Panel(new BorderLayout(0, 6));
        holder.add(columns);
        java.awt.Panel buttons = new java.awt.Panel(new java.awt.FlowLayout(java.awt.FlowLayout.LEFT, 0, 0));
        buttons.add(button("More settings", () -> {
            advanced.setVisible(!advanced.isVisible());
            dialog.pack();
            Placement.keepOnScreen(dialog);
        }));
        buttons.add(button("Load settings.json", this::load));
        buttons.add(button("Defaults", () -> show(withOwnScales(Settings.defaults()))));
        if (image != null) {
            buttons.add(button("ROI from selection", () -> takeSelection(image)));
        }
        holder.add(buttons, BorderLayout.SOUTH);
        dialog.addPanel(holder, GridBagConstraints.WEST, new Insets(8, 12, 10, 0));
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
        remember(settings);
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
                forms.get(0).setText(scale, "");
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

    private void takeSelection(ImagePlus source) {
        try {
            forms.get(1).setText(Setting.ROI, Selections.outline(source.getRoi()));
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

    private static java.awt.Button button(String label, Runnable action) {
        java.awt.Button button = new java.awt.Button(label);
        button.addActionListener(event -> action.run());
        return button;
    }
}
