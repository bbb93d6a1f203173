package myosintracker.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import myosintracker.common.InputException;
import myosintracker.pipeline.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFileTest {
    @TempDir
    Path folder;

    private Settings read(String json) throws IOException {
        return SettingsFile.read(Files.writeString(folder.resolve("given.json"), json));
    }

    @Test
    void everyKindOfValueReadsBack() throws IOException {
        Settings settings = Settings.defaults()
                .with("method", "refined")
                .with("dark", true)
                .with("diffusivity", "auto")
                .with("threshold", 0.1 + 0.2)
                .with("--min-pixels", 7);

        SettingsFile.write(settings, folder);

        assertThat(SettingsFile.read(folder.resolve(SettingsFile.NAME))).isEqualTo(settings);
    }

    @Test
    void whatIsLeftOutTakesItsDefault() throws IOException {
        assertThat(read("\uFEFF{\"threshold\": 2}"))
                .isEqualTo(Settings.defaults().with("threshold", 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"treshold\": 2}|no setting 'treshold'",
                "{\"threshold\": -1}|from 0.01",
                "{\"min_pixels\": 2.5}|whole number",
                "{\"threshold\": 1,5}|not valid JSON",
                "{\"format_version\": 2}|later Myosin Tracker",
                "[]|no JSON object",
                "{\"threshold\": 2, \"threshold\": 3}|twice"
            })
    void aFaultIsNamed(String json, String cause) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("given.json", cause);
    }
}
