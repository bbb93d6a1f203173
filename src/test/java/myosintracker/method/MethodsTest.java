package myosintracker.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.testing.Fixtures;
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
                .containsExactly(Setting.SIGNIFICANCE, Setting.MAX_GAP);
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
        Spot fitted = new Spot(0, 1, 1, 3, 2, 0, 1, 100, false, new RodFit(12, 0.1, 0.1, 0.1));
        assertThat(Methods.thatFound(List.of())).isEqualTo("paper");
        assertThat(Methods.thatFound(List.of(plain))).isEqualTo("paper");
        assertThat(Methods.thatFound(List.of(fitted, plain))).isEqualTo("refined");
    }
}
