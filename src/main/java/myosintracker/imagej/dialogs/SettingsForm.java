package myosintracker.imagej.dialogs;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Domain;
import myosintracker.settings.Setting;

/** A row of label, field and unit for each of some settings. The dialogs and TrackMate's panels all use it. */
public final class SettingsForm {
    private static final Color INVALID_ON_LIGHT = new Color(0xffd9d0);
    private static final Color INVALID_ON_DARK = new Color(0x70261c);

    private final JPanel panel = new JPanel(new GridBagLayout());
    private final Map<Setting, JComponent> fields = new LinkedHashMap<>();
    private final Map<Setting, List<JComponent>> rows = new LinkedHashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Font font;
    private int line;

    public SettingsForm(Font font) {
        this.font = font;
        panel.setOpaque(false);
    }

    public JPanel panel() {
        return panel;
    }

    public SettingsForm heading(String text) {
        JLabel label = new JLabel(text);
        label.setFont(font.deriveFont(Font.BOLD));
        GridBagConstraints place = place(0);
        place.gridwidth = 3;
        place.insets.top = line == 0 ? 0 : 10;
        panel.add(label, place);
        line++;
        return this;
    }

    public SettingsForm add(List<Setting> settings) {
        settings.forEach(setting -> add(setting, setting.domain().words()));
        return this;
    }

    /** {@code choices} are what a choice offers. */
    public SettingsForm add(Setting setting, List<String> choices) {
        JComponent field = field(setting, choices);
        List<JComponent> row = List.of(new JLabel(setting.label()), field, new JLabel(setting.unit()));
        for (int column = 0; column < row.size(); column++) {
            row.get(column).setFont(font);
            row.get(column).setToolTipText("<html><body style='width:260px'>" + explanation(setting));
            panel.add(row.get(column), place(column));
        }
        line++;
        fields.put(setting, field);
        rows.put(setting, row);
        setText(setting, setting.defaultText());
        return this;
    }

    public Set<Setting> settings() {
        return Collections.unmodifiableSet(fields.keySet());
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** For a window without tool tips: the listener gets the meaning of the row under the mouse. */
    public void onPointing(Consumer<String> listener) {
        rows.forEach((setting, row) -> row.forEach(part -> {
            part.setToolTipText(null);
            part.addMouseListener(new java.awt.event.MouseAdapter() {
                @Override
                public void mouseEntered(java.awt.event.MouseEvent event) {
                    listener.accept(explanation(setting));
                }

                @Override
                public void mouseExited(java.awt.event.MouseEvent event) {
                    listener.accept("");
                }
            });
        }));
    }

    /** For a ground that is not the Swing theme's. */
    void writeIn(Color ink) {
        for (Component part : panel.getComponents()) {
            if (part instanceof JLabel) {
                part.setForeground(ink);
            }
        }
    }

    public void addKeyListener(java.awt.event.KeyListener listener) {
        fields.values().forEach(field -> field.addKeyListener(listener));
    }

    public String text(Setting setting) {
        Component field = fields.get(setting);
        if (field instanceof JComboBox<?> choice) {
            return String.valueOf(choice.getSelectedItem());
        }
        return field instanceof JTextComponent box
                ? box.getText().strip()
                : String.valueOf(field instanceof JCheckBox box && box.isSelected());
    }

    public void setText(Setting setting, String text) {
        Component field = fields.get(setting);
        if (field instanceof JComboBox<?> choice) {
            choice.setSelectedItem(text);
        } else if (field instanceof JCheckBox box) {
            box.setSelected(Boolean.parseBoolean(text));
        } else if (field instanceof JTextComponent box) {
            box.setText(text);
            box.setCaretPosition(0);
        }
    }

    public void show(Settings settings) {
        fields.keySet().forEach(setting -> setText(setting, settings.text(setting)));
    }

    /** {@code base} with this form's values. */
    public Settings applyTo(Settings base) {
        Settings settings = base;
        for (Setting setting : fields.keySet()) {
            settings = settings.with(setting, text(setting));
        }
        return settings;
    }

    /** Greys out what the method does not use; any other word leaves all rows on. */
    public void enableFor(String method) {
        rows.forEach((setting, row) -> row.forEach(part -> part.setEnabled(Methods.uses(method, setting))));
    }

    private JComponent field(Setting setting, List<String> choices) {
        if (setting.domain().isSwitch()) {
            JCheckBox box = new JCheckBox();
            box.setOpaque(false);
            box.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 0));
            box.addItemListener(event -> changed());
            return box;
        }
        if (setting.domain().kind() == Domain.Kind.CHOICE || setting.domain().kind() == Domain.Kind.FLAG) {
            JComboBox<String> choice = new JComboBox<>(choices.toArray(String[]::new));
            choice.setLightWeightPopupEnabled(false);
            choice.addActionListener(event -> changed());
            return choice;
        }
        JTextField box = new JTextField(7);
        box.setMinimumSize(box.getPreferredSize());
        Color usual = box.getBackground();
        Color invalid = Theme.isDark(usual) ? INVALID_ON_DARK : INVALID_ON_LIGHT;
        box.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                changedUpdate(event);
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                changedUpdate(event);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                box.setBackground(setting.accepts(box.getText()) ? usual : invalid);
                changed();
            }
        });
        return box;
    }

    private static String explanation(Setting setting) {
        return setting.help() + " Macro key " + setting.key() + ", default " + setting.defaultText() + ".";
    }

    private void changed() {
        if (fields.containsKey(Setting.METHOD)) {
            enableFor(text(Setting.METHOD));
        }
        listeners.forEach(Runnable::run);
    }

    private GridBagConstraints place(int column) {
        GridBagConstraints place = new GridBagConstraints();
        place.gridx = column;
        place.gridy = line;
        place.anchor = GridBagConstraints.WEST;
        place.fill = column == 1 ? GridBagConstraints.HORIZONTAL : GridBagConstraints.NONE;
        place.weightx = column == 2 ? 1 : 0;
        place.insets = new Insets(2, 0, 2, 8);
        return place;
    }
}
