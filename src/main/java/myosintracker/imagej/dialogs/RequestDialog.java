package myosintracker.imagej.dialogs;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.gui.HTMLDialog;
import ij.gui.NonBlockingGenericDialog;
import java.awt.BorderLayout;
import java.awt.Checkbox;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.GridBagConstraints;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.TextField;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import myosintracker.common.InputException;
import myosintracker.imagej.ImageEvents;
import myosintracker.imagej.Placement;
import myosintracker.imagej.Request;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** A GenericDialog that yields a {@link Request}. It does not block the image, so the user can scroll under a preview. */
public final class RequestDialog {
    private static final Color PROBLEM_ON_LIGHT = new Color(0xb00000);
    private static final Color PROBLEM_ON_DARK = new Color(0xff9a8a);

    private final GenericDialog dialog;
    private final @Nullable ImagePlus image;
    private final Request earlier;
    private final List<String> requiredKeys = new ArrayList<>();
    private String lastKey = "";
    private String offered = "";
    private final Map<String, Supplier<String>> fields = new LinkedHashMap<>();
    private final Map<String, String> labels = new LinkedHashMap<>();
    private final Map<String, TextField> texts = new HashMap<>();
    private final Map<Output.Option, JCheckBox> switches = new EnumMap<>(Output.Option.class);
    private final MorePages more = new MorePages();
    private final JTextArea status = Parts.text(0);
    private final JTextArea carried = Parts.text(0);
    private String news = "";
    private String meaning = "";
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable SettingsSheet sheet;

    /**
     * @param image whose closing cancels the dialog
     * @param earlier what the fields start from
     */
    public RequestDialog(String title, String purpose, @Nullable ImagePlus image, Request earlier) {
        this.image = image;
        this.earlier = earlier;
        if (GraphicsEnvironment.isHeadless()) {
            throw new InputException("There is no display for the dialog. Give the options in the call, as in run(\""
                    + title + "...\", \"output=[/some/folder]\").");
        }
        dialog = new NonBlockingGenericDialog(title);
        dialog.setInsets(0, 10, 0);
        dialog.addMessage(purpose);
    }

    public RequestDialog settings(SettingsSheet settings) {
        sheet = settings;
        settings.front().writeIn(Theme.inkOn(Theme.groundOf(dialog)));
        addPanel(connected(settings.front()));
        settings.pages()
                .forEach((title, forms) ->
                        more.add(title, forms.stream().map(this::connected).toList()));
        settings.buttons().forEach(more::add);
        listeners.add(settings::enableForMethod);
        // ImageJ's own help would belong to its main window, and open behind this one.
        more.add(Parts.button("Help", () -> new HTMLDialog(dialog, "Settings", settings.helpHtml())));
        return this;
    }

    /** A page of settings, which the request leaves out while they have their defaults. */
    public RequestDialog more(String title, List<Setting> settings) {
        SettingsForm form = new SettingsForm(SettingsSheet.font()).add(settings);
        for (Setting setting : settings) {
            form.setText(
                    setting,
                    earlier.text(setting.key()).isEmpty() ? setting.defaultText() : earlier.text(setting.key()));
            fields.put(setting.key(), () -> form.text(setting).equals(setting.defaultText()) ? "" : form.text(setting));
        }
        more.add(title, List.of(connected(form)));
        return this;
    }

    private JPanel connected(SettingsForm form) {
        form.addKeyListener(dialog);
        form.onChange(this::changed);
        form.onPointing(text -> {
            meaning = text;
            refreshStatus();
        });
        return form.panel();
    }

    private void addPanel(JComponent content) {
        content.setOpaque(true);
        content.setBackground(Theme.groundOf(dialog));
        java.awt.Panel holder = new java.awt.Panel(new BorderLayout());
        holder.add(content);
        dialog.addPanel(holder, GridBagConstraints.WEST, new Insets(6, 12, 4, 0));
    }

    public RequestDialog folder(String key, String label) {
        dialog.setInsets(2, 10, 3);
        dialog.addDirectoryField(label, earlier.text(key), 40);
        return lastText(key, label);
    }

    public RequestDialog file(String key, String label) {
        dialog.setInsets(2, 10, 3);
        dialog.addFileField(label, earlier.text(key), 40);
        return lastText(key, label);
    }

    public RequestDialog text(String key, String label) {
        return text(key, label, 8);
    }

    public RequestDialog text(String key, String label, int characters) {
        dialog.addStringField(label, earlier.text(key), characters);
        return lastText(key, label);
    }

    public RequestDialog flag(String key, String label) {
        dialog.setInsets(2, 12, 2);
        dialog.addCheckbox(label, earlier.isOn(key));
        Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
        fields.put(key, () -> box.getState() ? "true" : "");
        return this;
    }

    /** A choice among a setting's words, with an empty entry that leaves it out of the request. */
    public RequestDialog override(Setting setting) {
        dialog.addChoice(
                setting.label(),
                Stream.concat(Stream.of(""), setting.domain().words().stream()).toArray(String[]::new),
                earlier.text(setting.key()));
        java.awt.Choice choice = (java.awt.Choice) dialog.getChoices().lastElement();
        // Or else the Enter that picks an entry would start the run.
        choice.removeKeyListener(dialog);
        fields.put(setting.key(), choice::getSelectedItem);
        return this;
    }

    /** OK stays off while the field added last is empty. */
    public RequestDialog required() {
        requiredKeys.add(lastKey);
        return this;
    }

    /** The output folder, with a row of its switches. */
    public RequestDialog output(String label, Output.Option... options) {
        return optionalOutput(label, options).required();
    }

    public RequestDialog optionalOutput(String label, Output.Option... options) {
        folder(Request.OUTPUT, label);
        JPanel boxes = new JPanel(new GridLayout(sheet == null ? 1 : 0, sheet == null ? 0 : 1));
        for (Output.Option option : options) {
            JCheckBox box = new JCheckBox(option.label(), earlier.isOn(option.key()));
            box.setFont(SettingsSheet.font());
            box.setOpaque(false);
            boxes.add(box);
            switches.put(option, box);
            fields.put(option.key(), () -> box.isSelected() ? "true" : "");
        }
        if (sheet == null) {
            switches.values().forEach(box -> box.setForeground(Theme.inkOn(Theme.groundOf(dialog))));
            addPanel(boxes);
        } else {
            more.add("Output", List.of(boxes));
        }
        return this;
    }

    /** Fills in the output folder, with switches that hold for that folder alone. A refused dialog stays as it was. */
    public RequestDialog offering(Path folder, Output.Option... on) {
        if (earlier.isEmpty()) {
            textField(Request.OUTPUT).setText(folder.toString());
            List<JCheckBox> ticked = new ArrayList<>();
            Arrays.stream(on).forEach(option -> ticked.add(Objects.requireNonNull(switches.get(option))));
            ticked.forEach(box -> box.setSelected(true));
            textField(Request.OUTPUT).addTextListener(event -> {
                if (!textField(Request.OUTPUT).getText().equals(folder.toString())) {
                    ticked.forEach(box -> box.setSelected(false));
                    ticked.clear();
                }
            });
        }
        return this;
    }

    /** The output folder follows the folder in another field, until the user types one. */
    public RequestDialog offering(String inputKey, UnaryOperator<Path> outputFor) {
        TextField output = textField(Request.OUTPUT);
        textField(inputKey).addTextListener(event -> {
            File input = new File(textField(inputKey).getText());
            if (input.isDirectory()
                    && (output.getText().isEmpty() || output.getText().equals(offered))) {
                offered = outputFor.apply(input.toPath()).toString();
                output.setText(offered);
            }
        });
        return this;
    }

    private TextField textField(String key) {
        return Objects.requireNonNull(texts.get(key));
    }

    /** {@code listener} gets the settings whenever they or the box change, and null while the box is off. */
    public RequestDialog preview(Consumer<@Nullable Settings> listener) {
        dialog.setInsets(6, 10, 0);
        dialog.addCheckbox("Preview the current frame", true);
        Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
        box.addItemListener(event -> changed());
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowOpened(WindowEvent event) {
                // In the middle of the screen it would cover its own preview.
                if (image != null) {
                    Placement.besideMovie(dialog, image);
                }
            }
        });
        listeners.add(
                () -> listener.accept(box.getState() && sheet != null && sheet.isValid() ? sheet.current() : null));
        return this;
    }

    /** From any thread. */
    public void showStatus(String text) {
        SwingUtilities.invokeLater(() -> {
            news = text;
            refreshStatus();
        });
    }

    /** Waits for the user; null if they cancel. */
    public @Nullable Request show() {
        if (!more.isEmpty()) {
            more.addTo(dialog);
        }
        if (sheet != null) {
            addLines(carried, 2);
        }
        addLines(status, more.isEmpty() ? 1 : 3);
        ImageListener closer = ImageEvents.onClosing(image, this::cancel);
        SwingUtilities.invokeLater(this::changed);
        try {
            dialog.showDialog();
        } finally {
            ImagePlus.removeImageListener(closer);
        }
        if (dialog.wasCanceled()) {
            return null;
        }
        Map<String, String> values = new LinkedHashMap<>(sheet == null ? Map.of() : sheet.accepted());
        fields.forEach((key, field) -> values.put(key, field.get()));
        values.values().removeIf(String::isBlank);
        return new Request(values, labels);
    }

    private void addLines(JTextArea text, int lines) {
        text.setFocusable(false);
        text.setBorder(null);
        text.setForeground(Theme.inkOn(Theme.groundOf(dialog)));
        int lineHeight = text.getFontMetrics(text.getFont()).getHeight();
        text.setPreferredSize(new Dimension(36 * lineHeight, lines * lineHeight + 2));
        addPanel(text);
    }

    private void cancel() {
        dialog.windowClosing(new WindowEvent(dialog, WindowEvent.WINDOW_CLOSING));
    }

    private void refreshStatus() {
        String problem = sheet == null ? "" : sheet.problem();
        String missing = requiredKeys.stream()
                .filter(key -> Objects.requireNonNull(fields.get(key)).get().isBlank())
                .map(key -> "Fill in \"" + labels.get(key) + "\".")
                .findFirst()
                .orElse("");
        dialog.getButtons()[0].setEnabled(problem.isEmpty() && missing.isEmpty());
        Color ground = status.getBackground();
        status.setForeground(
                problem.isEmpty() ? Theme.inkOn(ground) : Theme.isDark(ground) ? PROBLEM_ON_DARK : PROBLEM_ON_LIGHT);
        status.setText(Stream.of(problem, meaning, missing)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(news));
    }

    private void changed() {
        carried.setText(sheet == null ? "" : sheet.carriedOver());
        refreshStatus();
        showStatus(" ");
        listeners.forEach(Runnable::run);
    }

    private RequestDialog lastText(String key, String label) {
        labels.put(key, label);
        TextField field = (TextField) dialog.getStringFields().lastElement();
        fields.put(key, field::getText);
        texts.put(key, field);
        lastKey = key;
        field.addTextListener(event -> refreshStatus());
        return this;
    }
}
