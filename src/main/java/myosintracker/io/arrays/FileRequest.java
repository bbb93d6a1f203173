package myosintracker.io.arrays;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import myosintracker.common.Message;
import myosintracker.movie.Caveat;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;

/** What the user asked of a file, and what is to be said of it. It notes the settings that no reader looked at. */
public final class FileRequest implements SettingValues {
    private final SettingValues settings;
    private final Set<Setting> consulted = EnumSet.noneOf(Setting.class);
    private final List<Caveat> warnings = new ArrayList<>();

    public FileRequest(SettingValues settings) {
        this.settings = settings;
    }

    /** For one of a folder's files, to which no other setting applies. */
    public static FileRequest ofChannel(int chosenChannel) {
        return new FileRequest(new SettingValues() {
            @Override
            public double number(Setting setting) {
                return setting == Setting.CHANNEL ? chosenChannel : Double.NaN;
            }

            @Override
            public String text(Setting setting) {
                return setting.defaultText();
            }
        });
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
}
