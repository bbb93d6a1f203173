package myosintracker.trackmate;

import fiji.plugin.trackmate.gui.Fonts;
import fiji.plugin.trackmate.gui.components.ConfigurationPanel;
import java.awt.BorderLayout;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import myosintracker.imagej.dialogs.SettingsForm;
import myosintracker.settings.Setting;

/** The wizard's panel for our detector or tracker. */
final class ModulePanel extends ConfigurationPanel {
    private static final long serialVersionUID = 1L;

    private final transient SettingsMaps maps;
    private final transient SettingsForm form = new SettingsForm(Fonts.SMALL_FONT.deriveFont(11f));

    ModulePanel(String title, SettingsMaps maps) {
        this.maps = maps;
        Set<String> methods = new LinkedHashSet<>(List.of(maps.text(Map.of(), Setting.METHOD)));
        methods.addAll(Setting.METHOD.domain().words());
        form.add(Setting.METHOD, List.copyOf(methods))
                .add(maps.settings().stream()
                        .filter(setting -> setting != Setting.METHOD && !setting.isAdvanced())
                        .toList());
        List<Setting> advanced =
                maps.settings().stream().filter(Setting::isAdvanced).toList();
        if (!advanced.isEmpty()) {
            form.heading("Rarely changed").add(advanced);
        }
        JLabel heading = new JLabel(title);
        heading.setFont(Fonts.BIG_FONT);
        JPanel top = new JPanel(new BorderLayout());
        top.add(form.panel(), BorderLayout.NORTH);
        JScrollPane scroll =
                new JScrollPane(top, JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        scroll.setBorder(BorderFactory.createEmptyBorder());
        scroll.getVerticalScrollBar().setUnitIncrement(16);
        setLayout(new BorderLayout(0, 8));
        setBorder(BorderFactory.createEmptyBorder(8, 10, 4, 10));
        add(heading, BorderLayout.NORTH);
        add(scroll, BorderLayout.CENTER);
        setSettings(maps.defaults());
    }

    @Override
    public void setSettings(Map<String, Object> settings) {
        maps.settings().forEach(setting -> form.setText(setting, maps.text(settings, setting)));
    }

    @Override
    public Map<String, Object> getSettings() {
        return maps.toMap(form::text);
    }

    @Override
    public void clean() {}
}
