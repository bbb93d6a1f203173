package myosintracker.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import myosintracker.movie.Axes;
import myosintracker.results.SettingsFile;
import myosintracker.settings.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FLAGS|Lower --min-area 5, or give --overwrite.",
                "LABELS|Lower \"Smallest area\" (5), or give \"Overwrite\".",
                "MACRO_KEYS|Lower min_area=5, or give overwrite."
            })
    void eachFrontEndHasItsOwnNames(Wording wording, String expected) {
        Message message = Message.of("Lower ", Setting.MIN_AREA.at("5"), ", or give ", RunOption.OVERWRITE, ".");
        assertThat(message.in(wording)).isEqualTo(expected);
        assertThat(Setting.values()).filteredOn(message::names).containsExactly(Setting.MIN_AREA);
    }

    @Test
    void aFileNamedLikeAFlagKeepsItsName() {
        assertThatThrownBy(() -> new Axes(2, 1, 5).channelIndex(0, "--dark.tif"))
                .hasMessage("--dark.tif has 2 channels. Choose one with --channel, from 1 to 2.")
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.message().in(Wording.MACRO_KEYS))
                                .isEqualTo("--dark.tif has 2 channels. Choose one with channel, from 1 to 2."));
    }

    @Test
    void anErrorInASettingsFileStillNamesItsSetting(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("--dark.json"), "{\"min_pixels\": \"--dark\"}");
        assertThatThrownBy(() -> SettingsFile.read(file))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.message().in(Wording.LABELS))
                                .contains("--dark.json: \"Fewest pixels\" is '--dark'"));
    }
}
