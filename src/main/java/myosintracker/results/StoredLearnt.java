package myosintracker.results;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;

/** What a run learnt, in summary.json. The values are in settings.json too, but not that they were learnt. */
public final class StoredLearnt {
    private static final String KEY = "learnt";
    private static final String VALUE = "value";
    private static final String EVIDENCE = "evidence";

    private StoredLearnt() {}

    static void addTo(JsonObject summary, Settings settings) {
        JsonObject all = new JsonObject();
        for (Learnt learnt : settings.learnt()) {
            JsonObject entry = new JsonObject();
            entry.add(VALUE, SettingsFile.json(settings, learnt.setting()));
            entry.addProperty(EVIDENCE, learnt.evidence());
            all.add(learnt.setting().key(), entry);
        }
        if (!settings.learnt().isEmpty()) {
            summary.add(KEY, all);
        }
    }

    /** Empty where there is no such file. */
    public static List<Learnt> read(Path summary) {
        List<Learnt> found = new ArrayList<>();
        if (Files.isRegularFile(summary) && Json.read(summary).get(KEY) instanceof JsonObject all) {
            for (Setting setting : Setting.values()) {
                if (all.get(setting.key()) instanceof JsonObject entry && setting.accepts(Json.textIn(entry, VALUE))) {
                    found.add(new Learnt(
                            setting, setting.parse(Json.textIn(entry, VALUE)), Json.textIn(entry, EVIDENCE)));
                }
            }
        }
        return found;
    }
}
