package myosintracker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.Json;
import myosintracker.results.ResultTables;
import myosintracker.results.Summary;
import myosintracker.results.Table;
import myosintracker.settings.Setting;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @Test
    void everyColumnAndSummaryKeyIsExplained(@TempDir Path folder) throws IOException {
        String manual = Files.readString(Path.of("docs/results.md"));
        Result result = Fixtures.analysed(
                new Simulation(Scene.typical().sized(200, 200, 80), 1),
                0.1,
                Settings.defaults().with("method", "refined"));
        for (Supplier<Table<?>> maker : ResultTables.makers(result)) {
            Table<?> table = maker.get();
            assertThat(manual)
                    .contains(table.fileName())
                    .contains(table.columns().stream()
                            .map(column -> "`" + column.name() + "`")
                            .toList());
        }
        Summary.write(result, folder);
        assertThat(manual)
                .contains(Json.read(folder.resolve(Summary.NAME)).keySet().stream()
                        .map(key -> "`" + key + "`")
                        .toList());
    }

    @Test
    void everySettingIsListedWithItsDefault() throws IOException {
        assertThat(Files.readString(Path.of("docs/settings.md")))
                .contains(Arrays.stream(Setting.values())
                        .map(setting -> "| `" + setting.key() + "` | " + setting.defaultText() + " | " + setting.unit())
                        .toList());
    }
}
