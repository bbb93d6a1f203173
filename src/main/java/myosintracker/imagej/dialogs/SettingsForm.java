package myosintracker.imagej.dialogs;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;

/** A row of label, field and unit for each of some settings. The dialogs and TrackMate's panels all use it. */
public final class SettingsForm {
    private static final int FIELD_CHARACTERS = 8;
    private static final Color INVALID_ON_LIGHT = new Color(0xffd9d0);
    private static final Color INVALID_ON_DARK = new Color(0x70261c);

    /** What a drop-down shows for a setting's word. */
    private static final Map<String, String> PHRASES = Map.of(
            "file", "from the file",
            "only", "the only one",
            "end", "the last",
            "all", "whole image",
            "auto", "automatic",
            "true", "yes",
            "false", "no");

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

    /** {@code choices} are what its drop-down offers. Without any it has a plain field. */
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
        rows.put(
                setting,
                field instanceof JComboBox<?> choice && choice.isEditable()
                        ? Stream.concat(row.stream(), Stream.of(editor(choice))).toList()
                        : row);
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

    /** It hears no key that is meant for an open drop-down. */
    void addKeyListener(KeyListener listener) {
        for (JComponent field : fields.values()) {
            JComponent focused = field instanceof JComboBox<?> choice && choice.isEditable() ? editor(choice) : field;
            focused.addKeyListener(new KeyAdapter() {
                @Override
                public void keyPressed(KeyEvent event) {
                    if (!(field instanceof JComboBox<?> choice && choice.isPopupVisible())) {
                        listener.keyPressed(event);
                    }
                }
            });
        }
    }

    public String text(Setting setting) {
        Component field = fields.get(setting);
        if (field instanceof JComboBox<?> choice) {
            String shown =
                    choice.isEditable() ? editor(choice).getText().strip() : String.valueOf(choice.getSelectedItem());
            return setting.domain().words().stream()
                    .filter(word -> phrase(word).equals(shown))
                    .findFirst()
                    .orElse(shown);
        }
        return field instanceof JTextComponent box
                ? box.getText().strip()
                : String.valueOf(field instanceof JCheckBox box && box.isSelected());
    }

    public void setText(Setting setting, String text) {
        Component field = fields.get(setting);
        if (field instanceof JComboBox<?> choice) {
            String shown = setting.domain().words().contains(text) ? phrase(text) : text;
            choice.setSelectedItem(shown);
            if (choice.isEditable()) {
                editor(choice).setText(shown);
                editor(choice).setCaretPosition(0);
            }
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
        if (choices.isEmpty()) {
            return watched(new JTextField(), setting);
        }
        JComboBox<String> choice =
                new JComboBox<>(choices.stream().map(SettingsForm::phrase).toArray(String[]::new));
        choice.setLightWeightPopupEnabled(false);
        choice.addActionListener(event -> changed());
        // A lone word stands for a value, which is typed in its place.
        choice.setEditable(choices.size() == 1);
        if (choice.isEditable()) {
            watched(editor(choice), setting);
        }
        return choice;
    }

    private JTextField watched(JTextField box, Setting setting) {
        box.setColumns(FIELD_CHARACTERS);
        box.setMinimumSize(box.getPreferredSize());
        Color usual = box.getBackground();
        Color invalid = Theme.isDark(usual) ? INVALID_ON_DARK : INVALID_ON_LIGHT;
        Parts.onTyping(box, () -> {
            box.setBackground(setting.accepts(text(setting)) ? usual : invalid);
            changed();
        });
        return box;
    }

    private static JTextField editor(JComboBox<?> choice) {
        return (JTextField) choice.getEditor().getEditorComponent();
    }

    static String phrase(String word) {
        return PHRASES.getOrDefault(word, word);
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
