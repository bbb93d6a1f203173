package myosintracker.imagej;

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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import myosintracker.common.InputException;
import myosintracker.pipeline.Settings;
import myosintracker.workflow.Output;
import org.jspecify.annotations.Nullable;

/** A GenericDialog that yields a {@link Request}. It does not block the image, so the user can scroll under a preview. */
final class RequestDialog {
    private final GenericDialog dialog;
    private final Map<String, Supplier<String>> fields = new LinkedHashMap<>();
    private final Map<String, String> labels = new LinkedHashMap<>();
    private final javax.swing.JTextArea status = new javax.swing.JTextArea();
    private String news = "";
    private String meaning = "";
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable SettingsSheet sheet;

    RequestDialog(String title, String purpose) {
        if (GraphicsEnvironment.isHeadless()) {
            throw new InputException("There is no display for the dialog. Give the options in the call, as in run(\""
                    + title + "...\", \"output=[/some/folder]\").");
        }
        dialog = new NonBlockingGenericDialog(title);
        dialog.setInsets(0, 10, 0);
        dialog.addMessage(purpose);
    }

    RequestDialog settings(SettingsSheet settings) {
        sheet = settings;
        settings.addTo(dialog, this::changed, text -> {
            meaning = text;
            refreshStatus();
        });
        dialog.addHelp(settings.helpHtml());
        return this;
    }

    RequestDialog folder(String key, String label) {
        dialog.setInsets(2, 10, 3);
        dialog.addDirectoryField(label, "", 40);
        return lastText(key, label);
    }

    RequestDialog file(String key, String label) {
        dialog.setInsets(2, 10, 3);
        dialog.addFileField(label, "", 40);
        return lastText(key, label);
    }

    RequestDialog text(String key, String label, String initial) {
        dialog.addStringField(label, initial, 8);
        return lastText(key, label);
    }

    RequestDialog flag(String key, String label) {
        dialog.setInsets(2, 12, 2);
        dialog.addCheckbox(label, false);
        Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
        fields.put(key, () -> box.getState() ? "true" : "");
        return this;
    }

    /** The output folder, with a row of its switches. */
    RequestDialog output(String label, Output.Option... options) {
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
            fields.put(options[i].key(), () -> box.getState() ? "true" : "");
        }
        return this;
    }

    /** {@code listener} gets the settings whenever they or the box change, and null while the box is off. */
    RequestDialog preview(Consumer<@Nullable Settings> listener) {
        dialog.setInsets(6, 10, 0);
        dialog.addCheckbox("Preview the current frame", true);
        Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
        box.addItemListener(event -> changed());
        listeners.add(
                () -> listener.accept(box.getState() && sheet != null && sheet.isValid() ? sheet.current() : null));
        return this;
    }

    /** From any thread. */
    void showStatus(String text) {
        SwingUtilities.invokeLater(() -> {
            news = text;
            refreshStatus();
        });
    }

    /** Waits for the user; null if they cancel. */
    @Nullable
    Request show() {
        if (sheet != null) {
            status.setEditable(false);
            status.setFocusable(false);
            status.setLineWrap(true);
            status.setWrapStyleWord(true);
            status.setBackground(dialog.getBackground());
            status.setFont(SettingsSheet.font());
            java.awt.Panel line = new java.awt.Panel(new BorderLayout());
            line.add(status);
            int lineHeight = status.getFontMetrics(status.getFont()).getHeight();
            line.setPreferredSize(new Dimension(38 * lineHeight, 2 * lineHeight + 2));
            dialog.addPanel(line, GridBagConstraints.WEST, new Insets(6, 12, 0, 0));
        }
        SwingUtilities.invokeLater(this::changed);
        dialog.showDialog();
        if (dialog.wasCanceled()) {
            return null;
        }
        Map<String, String> values = new LinkedHashMap<>(sheet == null ? Map.of() : sheet.accepted());
        fields.forEach((key, field) -> values.put(key, field.get()));
        values.values().removeIf(String::isBlank);
        return new Request(values, labels);
    }

    private void refreshStatus() {
        String problem = sheet == null ? "" : sheet.problem();
        status.setForeground(problem.isEmpty() ? Color.DARK_GRAY : new Color(0xb00000));
        status.setText(!problem.isEmpty() ? problem : !meaning.isEmpty() ? meaning : news);
    }

    private void changed() {
        dialog.getButtons()[0].setEnabled(sheet == null || sheet.problem().isEmpty());
        showStatus(" ");
        listeners.forEach(Runnable::run);
    }

    private RequestDialog lastText(String key, String label) {
        labels.put(key, label);
        TextField field = (TextField) dialog.getStringFields().lastElement();
        fields.put(key, field::getText);
        return this;
    }
}
