package myosintracker.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import myosintracker.settings.Setting;
import myosintracker.testing.Fixtures;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import org.junit.jupiter.api.Test;

class MethodsTest {
    @Test
    void everyWordOfTheSettingNamesAMethodOfItsOwn() {
        assertThat(Setting.METHOD.domain().words())
                .map(name -> Methods.of(Settings.defaults().with("method", name)))
                .doesNotHaveDuplicates();
    }

    @Test
    void aMethodUsesTheSharedSettingsAndItsOwn() {
        assertThat(Setting.values())
                .filteredOn(setting -> !Methods.uses("paper", setting))
                .containsExactly(
                        Setting.SIGNIFICANCE, Setting.MAX_GAP, Setting.IGNORE_FLOW, Setting.ROUND, Setting.BLEACH_TIME);
        assertThat(Setting.values())
                .filteredOn(setting -> !Methods.uses("refined", setting))
                .containsExactly(
                        Setting.MASK_BAD_FRAMES,
                        Setting.DIFFUSIVITY,
                        Setting.GATE_WINDOW,
                        Setting.GATE_FACTOR,
                        Setting.CORRELATION_FACTOR,
                        Setting.MIN_RUN);
        assertThat(Setting.values()).allMatch(setting -> Methods.uses("as detected", setting));
    }

    @Test
    void spotsTellWhichMethodFoundThem() {
        Spot plain = Fixtures.spot(0, 1, 1);
        Spot fitted = new Spot(0, 1, 1, 3, 2, 0, 1, 100, false, Measurements.ofFit(12, 0.1, 0.1, 0.1));
        assertThat(Methods.thatFound(List.of())).isEqualTo("paper");
        assertThat(Methods.thatFound(List.of(plain))).isEqualTo("paper");
        assertThat(Methods.thatFound(List.of(fitted, plain))).isEqualTo("refined");
    }

    @Test
    void aScriptReadsThePublishedValuesFromTheDefaults() {
        assertThat(Stream.of("dark", "min_area", "max_step", "subtract_drift").map(Settings.defaults()::get))
                .containsExactly("false", "149.3", "6", "false");
        assertThat(Settings.defaults().with("method", "refined").get("max_step"))
                .isEqualTo("auto");
    }
}
