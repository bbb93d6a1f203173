package myosintracker.imagej.dialogs;

import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import java.awt.BorderLayout;
import java.awt.Checkbox;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.awt.TextField;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import myosintracker.common.InputException;
import myosintracker.imagej.ImageEvents;
import myosintracker.imagej.Placement;
import myosintracker.imagej.Request;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Domain;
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
    private final Map<String, Supplier<String>> fields = new LinkedHashMap<>();
    private final Map<String, String> labels = new LinkedHashMap<>();
    private final javax.swing.JTextArea status = new javax.swing.JTextArea();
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
        settings.addTo(dialog, this::changed, text -> {
            meaning = text;
            refreshStatus();
        });
        dialog.addHelp(settings.helpHtml());
        return this;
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

    public RequestDialog heading(String text) {
        dialog.setInsets(10, 10, 2);
        dialog.addMessage(text, SettingsSheet.font().deriveFont(java.awt.Font.BOLD));
        return this;
    }

    /** A field for one setting, which the request leaves out while it has its default. */
    public RequestDialog setting(Setting setting) {
        String key = setting.key();
        String start = earlier.text(key).isEmpty() ? setting.defaultText() : earlier.text(key);
        Supplier<String> value;
        if (setting.domain().kind() == Domain.Kind.CHOICE || setting.domain().kind() == Domain.Kind.FLAG) {
            dialog.addChoice(setting.label(), setting.domain().words().toArray(String[]::new), start);
            value = ((java.awt.Choice) dialog.getChoices().lastElement())::getSelectedItem;
        } else {
            dialog.addStringField(setting.label(), start, setting.domain().isNumeric() ? 8 : 24);
            value = ((TextField) dialog.getStringFields().lastElement())::getText;
        }
        fields.put(key, () -> value.get().equals(setting.defaultText()) ? "" : value.get());
        return this;
    }

    /** A choice among a setting's words, with an empty entry that leaves it out of the request. */
    public RequestDialog override(Setting setting) {
        dialog.addChoice(
                setting.label(),
                Stream.concat(Stream.of(""), setting.domain().words().stream()).toArray(String[]::new),
                earlier.text(setting.key()));
        fields.put(setting.key(), ((java.awt.Choice) dialog.getChoices().lastElement())::getSelectedItem);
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
        dialog.setInsets(0, 10, 0);
        dialog.addCheckboxGroup(
                1,
                options.length,
                Arrays.stream(options).map(Output.Option::label).toArray(String[]::new),
                new boolean[options.length]);
        for (int i = 0; i < options.length; i++) {
            Checkbox box =
                    (Checkbox) dialog.getCheckboxes().get(dialog.getCheckboxes().size() - options.length + i);
            box.setState(earlier.isOn(options[i].key()));
            fields.put(options[i].key(), () -> box.getState() ? "true" : "");
        }
        return this;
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
        addStatus();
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

    private void addStatus() {
        status.setEditable(false);
        status.setFocusable(false);
        status.setLineWrap(true);
        status.setWrapStyleWord(true);
        status.setBorder(null);
        status.setBackground(Theme.groundOf(dialog));
        status.setFont(SettingsSheet.font());
        java.awt.Panel line = new java.awt.Panel(new BorderLayout());
        line.add(status);
        int lineHeight = status.getFontMetrics(status.getFont()).getHeight();
        line.setPreferredSize(new Dimension(38 * lineHeight, (sheet == null ? 1 : 2) * lineHeight + 2));
        dialog.addPanel(line, GridBagConstraints.WEST, new Insets(6, 12, 0, 0));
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
        refreshStatus();
        showStatus(" ");
        listeners.forEach(Runnable::run);
    }

    private RequestDialog lastText(String key, String label) {
        labels.put(key, label);
        TextField field = (TextField) dialog.getStringFields().lastElement();
        fields.put(key, field::getText);
        lastKey = key;
        field.addTextListener(event -> refreshStatus());
        return this;
    }
}
