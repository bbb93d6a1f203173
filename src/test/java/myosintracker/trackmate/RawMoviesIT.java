package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import java.util.Map;
import java.util.stream.Stream;
import myosintracker.MyosinTracker;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.testing.Fixtures;
import myosintracker.testing.RawMovies;
import org.junit.jupiter.api.Test;

class RawMoviesIT {
    private static final Settings SLIDING =
            Settings.defaults().with("sliding_median", 61).with("normalise_power", true);

    private final ImagePlus raw = ImagePlusMovies.toImagePlus(RawMovies.of(Fixtures.smallMovie(1), 0.01, 0));

    @Test
    void trackMateCorrectsAsTheEngineDoes() {
        Result own = new MyosinTracker(SLIDING).track(raw);
        Result theirs = MyosinTrackMate.result(TrackMateIT.processed(MyosinTrackMate.create(raw, SLIDING)));

        assertThat(theirs.settings()).isEqualTo(own.settings());
        assertThat(MyosinTracker.column(theirs, "spots", "x_px"))
                .hasSizeGreaterThan(500)
                .containsExactlyInAnyOrder(MyosinTracker.column(own, "spots", "x_px"));
    }

    @Test
    void averagingIsRefusedWithTheWayRound() {
        assertThatThrownBy(() -> MyosinTrackMate.create(raw, SLIDING.with("average_frames", 2)))
                .hasMessageContaining("Save Contrast Movie");
    }

    @Test
    void aScriptsMapWithTheKeysOfTheFirstReleaseStillPasses() {
        Map<String, Object> map = SettingsMaps.DETECTOR.defaults();
        Stream.of(Setting.SLIDING_MEDIAN, Setting.NORMALISE_POWER, Setting.CAMERA_OFFSET)
                .map(SettingsMaps::key)
                .forEach(map::remove);

        assertThat(SettingsMaps.DETECTOR.check(map)).isNull();
        map.remove(SettingsMaps.key(Setting.THRESHOLD));
        assertThat(SettingsMaps.DETECTOR.check(map)).contains("missing");
    }
}
