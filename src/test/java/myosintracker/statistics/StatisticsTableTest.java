package myosintracker.statistics;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.published.PublishedEstimators;
import myosintracker.statistics.curves.Observable;
import myosintracker.statistics.curves.Occupancy;
import myosintracker.track.Exclusion;
import myosintracker.track.Motion;
import myosintracker.track.Selection;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTableTest {
    /** Three filaments that turn by 0.1 rad a frame, rest for 5 steps and then walk 5 steps of 1 µm; one is excluded. */
    private static List<Filament> filaments() {
        Track track = Filaments.of(11, k -> spot(1 + k, 50 + 2 * Math.max(0, k - 5), 50, 0.1 * k, 800))
                .track();
        Motion motion = Filaments.of(".....PPPPPP", track).motion();
        return List.of(
                new Filament(motion, new Selection(Exclusion.NONE, true, true), Filaments.MOVIE),
                new Filament(motion, new Selection(Exclusion.NONE, false, true), Filaments.MOVIE),
                new Filament(motion, Filaments.INCLUDED, Filaments.MOVIE),
                new Filament(
                        Filaments.stay(1, 2).motion(),
                        new Selection(Exclusion.TOO_SHORT, true, true),
                        Filaments.MOVIE));
    }

    private static Statistics published() {
        return Filaments.statistics(filaments(), new PublishedEstimators());
    }

    /**
     * A line through k² at k = 1 to 4 has the slope 5, so Dθ = 0.01 · 5 / 0.25 / 2. The whole track's MSD is 5/10, 17/9,
     * 32/8 and 46/7 µm², whose line has the slope 2.0325397.
     */
    @ParameterizedTest
    @CsvSource({
        "mean_dwell_s,ALL,2.75",
        "diffusivity_um2_s,ALL,2.0325397",
        "angular_diffusivity_rad2_s,ALL,0.1",
        "decorrelation_time_s,ALL,2.5",
        "processive_speed_um_s,PROCESSIVE,4",
        "processive_fraction,ALL,0.5454545",
        "run_length_um,PROCESSIVE,5",
        "sample_mean_dwell_s,DIFFUSIVE,1.25",
        "sample_mean_step_um,ALL,0.5",
        "msd_diffusivity_um2_s,PROCESSIVE,5",
        "msad_angular_diffusivity_rad2_s,DIFFUSIVE,0.1",
        "msad_decorrelation_time_s,PROCESSIVE,2.5",
        "spread_angular_diffusivity_rad2_s,ALL,0.1",
        "share_ending_at_border,ALL,0.3333333",
        "share_ending_in_overlap,ALL,0.6666667"
    })
    void eachRowHoldsItsFigure(String quantity, State state, double value) {
        assertThat(published().rows())
                .filteredOn(row -> row.quantity().equals(quantity) && row.state() == state)
                .singleElement()
                .satisfies(row -> assertThat(row.estimate().value()).isCloseTo(value, within(1e-5)));
    }

    @Test
    void theStatisticsCoverTheIncludedTracksAndGiveNoMeanOfOrientations() {
        Statistics statistics = published();

        assertThat(statistics.included()).hasSize(3);
        assertThat(statistics.headlines()).contains(Headline.MEAN_DWELL, Headline.DECORRELATION_TIME);
        assertThat(statistics.estimate(Headline.RUN_LENGTH).value()).isEqualTo(5);
        assertThat(statistics
                        .distribution(Observable.ORIENTATION, State.PROCESSIVE)
                        .histogram()
                        .total())
                .isEqualTo(18);
        assertThat(statistics.rows()).noneMatch(row -> row.quantity().contains("orientation"));
        assertThat(statistics.rows())
                .extracting(Statistics.Row::quantity)
                .startsWith("mean_dwell_s", "diffusivity_um2_s");
    }

    @Test
    void aRowOfZeroWithoutAnErrorIsUndefined() {
        assertThat(published().rows())
                .filteredOn(row -> row.quantity().equals("msd_diffusivity_um2_s") && row.state() == State.DIFFUSIVE)
                .singleElement()
                .satisfies(row -> assertThat(row.estimate().reason()).startsWith("it is 0 in all 3 tracks"));
    }

    @Test
    void aShareOfWhichNoneWasSeenKeepsItsValue() {
        Statistics statistics = Filaments.statistics(Filaments.thrice(Filaments.stay(1, 9)), new PublishedEstimators());

        assertThat(statistics.estimate(Headline.PROCESSIVE_FRACTION)).hasToString("none seen, at most 1");
        assertThat(statistics.rows()).noneMatch(row -> row.estimate().toString().equals("0 ± 0"));
    }

    @Test
    void aFilamentThatNeverTurnsHasNoDecorrelationTime() {
        Statistics statistics = Filaments.statistics(Filaments.thrice(Filaments.stay(1, 9)), new PublishedEstimators());

        assertThat(statistics.estimate(Headline.ANGULAR_DIFFUSIVITY).reason()).startsWith("it is 0 in all 3 tracks");
        assertThat(statistics.estimate(Headline.DECORRELATION_TIME).isDefined()).isFalse();
    }

    @Test
    void aMethodHasTheFitsOfTheDwellTimesAndLacksWhatItDoesNotMeasure() {
        assertThat(published().rows()).extracting(Statistics.Row::quantity).contains("one_exponential_time_s");
        assertThat(published().estimate(Headline.STILL_FRACTION).reason()).isEqualTo("this method does not measure it");
    }

    @Test
    void occupancyCountsExcludedTracksToo() {
        Occupancy occupancy = new Occupancy(filaments(), 13);

        assertThat(IntStream.of(0, 2, 6).map(frame -> occupancy.bound(State.ALL, frame)))
                .containsExactly(0, 4, 3);
        assertThat(IntStream.of(0, 2, 6).map(frame -> occupancy.bound(State.PROCESSIVE, frame)))
                .containsExactly(0, 0, 3);
        assertThat(IntStream.of(0, 2, 6).map(frame -> occupancy.bound(State.DIFFUSIVE, frame)))
                .containsExactly(0, 4, 0);
        assertThat(IntStream.of(0, 2, 6).map(occupancy::included)).containsExactly(0, 3, 3);
    }
}
