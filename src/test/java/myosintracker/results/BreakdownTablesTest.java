package myosintracker.results;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.testing.Fixtures;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;

class BreakdownTablesTest {
    /** Its axis is x. It steps against that twice, and then across; a is 4 px and b is 2, so it is 12 px long. */
    private static final Track WALKER = new Track(
            0,
            List.of(
                    spot(1, 52, 50, 0, 288 * Math.PI),
                    spot(2, 51, 50, 0, 288 * Math.PI),
                    spot(3, 50, 50, 0, 288 * Math.PI),
                    spot(4, 50, 51, 0, 288 * Math.PI)));

    private static Result analysed(Settings settings, Track... tracks) {
        return Pipeline.analyse(List.of(tracks), Fixtures.info(100, 100, 12), settings, RunControl.DEFAULT);
    }

    @Test
    void aTrackHasItsAlignmentAndLengthAndAMassOnlyWithTheSetting() {
        Track lone = new Track(1, List.of(spot(0, 20, 20)));
        Table<?> tracks = ResultTables.named(analysed(Settings.defaults(), WALKER, lone), "tracks");
        Result weighed = analysed(Settings.defaults().with("contrast_per_kda", 0.004), WALKER);

        assertThat(tracks.numbers("psi")[0]).isCloseTo(2, within(1e-9));
        assertThat(tracks.numbers("psi")[1]).isNaN();
        assertThat(tracks.numbers("length_um")[0]).isCloseTo(12 * 0.034, within(1e-9));
        assertThat(tracks.numbers("mass_kda")[0]).isNaN();
        assertThat(ResultTables.named(weighed, "tracks").numbers("mass_kda")).containsExactly(25_000);
        assertThat(ResultTables.named(weighed, "sizes").numbers("mass_kda")).containsOnly(25_000);
    }

    @Test
    void withoutTheImagesSizeThePublishedLifetimesAreDoubtedButNotItsMeanDwell() {
        Result result =
                Pipeline.analyse(List.of(WALKER), Fixtures.info(0, 0, 12), Settings.defaults(), RunControl.DEFAULT);

        assertThat(result.doubts("mean_lifetime_s")).containsKey("unknown_size");
        assertThat(result.doubts("mean_dwell_s")).doesNotContainKey("unknown_size");
    }

    @Test
    void withoutTracksTheWindowsRemainAndSeeNoLanding() {
        Result empty = analysed(Settings.defaults().with("time_windows", 2));

        assertThat(ResultTables.named(empty, "windows").numbers("start_s"))
                .containsOnly(new double[] {0, 1.2}, within(1e-9));
        assertThat(Arrays.stream(ResultTables.named(empty, "windows").numbers("estimate"))
                        .filter(value -> !Double.isNaN(value)))
                .containsExactly(0.0, 0.0, 0.0, 0.0);
        assertThat(ResultTables.named(empty, "sizes").rows()).isEmpty();
        assertThat(ResultTables.named(empty, "overlaps").rows()).isEmpty();
    }
}
