package myosintracker.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.pipeline.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
    private static Request parse(String options) {
        return Request.parse(options, Request.keysWithSettings());
    }

    @Test
    void valuesMayHoldSpacesAndBrackets() {
        Request request = parse("threshold=2 dark output=[/data/run [1]/a=b] min_pixels=7 overwrite=false ");

        assertThat(request.settings(Settings::defaults))
                .isEqualTo(Settings.defaults()
                        .with("threshold", 2)
                        .with("dark", true)
                        .with("min_pixels", 7));
        assertThat(request.output().folder()).isEqualTo(Path.of("/data/run [1]/a=b"));
        assertThat(request.isOn("overwrite")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "treshold=2,no key 'treshold'",
        "output=/my data,[brackets]",
        "output=[/data,never closed",
        "threshold,must be a number"
    })
    void aSlipIsNotPassedOver(String options, String cause) {
        assertThatThrownBy(() -> parse(options).settings(Settings::defaults)).hasMessageContaining(cause);
    }

    @Test
    void anEmptyFieldIsNamedAsTheUserKnowsIt() {
        assertThatThrownBy(new Request(Map.of(), Map.of(Request.OUTPUT, "Result folder"))::output)
                .isInstanceOfSatisfying(InputException.class, e -> {
                    assertThat(e.message().in(Wording.LABELS)).isEqualTo("Give a path for \"Result folder\".");
                    assertThat(e.message().in(Wording.MACRO_KEYS)).isEqualTo("Give a path for output.");
                });
    }
}
