package myosintracker.results;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Domain;
import myosintracker.settings.Setting;

/** settings.json: every setting by its key. */
public final class SettingsFile {
    public static final String NAME = "settings.json";

    private SettingsFile() {}

    public static void write(Settings settings, Path folder) throws IOException {
        JsonObject object = Json.versioned();
        for (Setting setting : Setting.values()) {
            object.add(setting.key(), json(settings, setting));
        }
        Json.write(object, folder.resolve(NAME));
    }

    static JsonPrimitive json(Settings settings, Setting setting) {
        boolean isWord = Double.isNaN(settings.number(setting));
        if (!isWord && setting.domain().kind() == Domain.Kind.FLAG) {
            return new JsonPrimitive(settings.isOn(setting));
        }
        return !isWord && setting.domain().isNumeric()
                ? new JsonPrimitive(new BigDecimal(settings.text(setting)))
                : new JsonPrimitive(settings.text(setting));
    }

    /** What the file leaves out, or sets to null, takes its default. */
    public static Settings read(Path file) {
        Settings settings = Settings.defaults();
        for (Map.Entry<String, JsonElement> entry : Json.read(file).entrySet()) {
            try {
                Setting setting = Setting.named(entry.getKey());
                JsonElement value = entry.getValue();
                settings = value.isJsonNull()
                        ? settings
                        : settings.with(setting, value.isJsonPrimitive() ? value.getAsString() : value.toString());
            } catch (InputException e) {
                throw new InputException(Message.of("In " + file + ": ", e.message()), e);
            }
        }
        return settings;
    }
}
