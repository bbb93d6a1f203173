package myosintracker.statistics.curves;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.statistics.State;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
    /** Its axis lies along x. It walks (4, 3) px twice, and then diffuses by (0, −2) px and (−8, 0) px. */
    private static final Filament WALKER =
            Filaments.of("PP...", spot(0, 50, 50), spot(1, 54, 53), spot(2, 58, 56), spot(3, 58, 54), spot(4, 50, 54));

    private static Histogram histogram(Observable observable, List<Filament> filaments) {
        return Distribution.of(observable, State.ALL, Filaments.bootstrap(filaments), Filaments.FRAME_S)
                .histogram();
    }

    @ParameterizedTest
    @CsvSource({
        "AREA,PROCESSIVE,800 800",
        "DWELL,ALL,1.25",
        "DWELL,PROCESSIVE,0.5",
        "DWELL,DIFFUSIVE,0.75",
        "STEP,ALL,2.5 2.5 1 4",
        "STEP_SPEED,DIFFUSIVE,4 16",
        "DISTANCE,ALL,2",
        "DISTANCE,PROCESSIVE,5",
        "PATH,ALL,10",
        "SEGMENT_SPEED,DIFFUSIVE,10",
        "SEGMENTS,ALL,2",
        "SEGMENTS,PROCESSIVE,1",
        "ANGLE_TO_TRAVEL,ALL,0.6435 0.6435 1.5708 3.1416",
        "PARALLEL_STEP,ALL,2 2 0 4",
        "PERPENDICULAR_STEP,ALL,1.5 1.5 1 0"
    })
    void eachObservableHasItsValuesInEachState(Observable observable, State state, String values) {
        assertThat(observable.sample(List.of(WALKER), state))
                .containsExactly(
                        Stream.of(values.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-3));
    }

    @Test
    void orientationsAreWrappedIntoOneTurn() {
        Filament turning = Filaments.of(5, k -> spot(k, 50, 50, k, 800));

        assertThat(Observable.ORIENTATION.sample(List.of(turning), State.ALL))
                .containsExactly(new double[] {0, 1, 2, 3, 4 - 2 * Math.PI}, within(1e-5));
    }

    @Test
    void aFilamentHasAMeanSpeedInEachState() {
        Filament filament = Filaments.of("PP..", Fixtures.along(50, 54, 60, 61));

        assertThat(filament.meanSpeedUmS(State.PROCESSIVE)).isEqualTo(10);
        assertThat(filament.meanSpeedUmS(State.DIFFUSIVE)).isEqualTo(2);
        assertThat(Filaments.stay(0, 3).meanSpeedUmS(State.PROCESSIVE)).isNaN();
    }

    @Test
    void theMeanIsOverValuesAndRestsOnTheTracksThatHaveOne() {
        Bootstrap bootstrap = Filaments.bootstrap(List.of(WALKER, WALKER, Filaments.stay(0, 3), Filaments.stay(0, 1)));

        Estimate step = Distribution.of(Observable.STEP, State.ALL, bootstrap, Filaments.FRAME_S)
                .mean()
                .estimate();

        assertThat(step.value()).isEqualTo(20.0 / 10);
        assertThat(step.tracks()).isEqualTo(3);
        assertThat(Distribution.of(Observable.STEP, State.PROCESSIVE, bootstrap, Filaments.FRAME_S)
                        .mean()
                        .estimate()
                        .reason())
                .isEqualTo("needs 3 tracks with a processive stretch, found 2");
    }

    @ParameterizedTest
    @CsvSource({
        "STEP,48,0,4",
        "DWELL,1,1.125,1.375",
        "SEGMENTS,1,1.5,2.5",
        "ORIENTATION,24,-3.14159,3.14159",
        "ANGLE_TO_TRAVEL,24,0,3.14159"
    })
    void eachHistogramSpansItsRangeEvenly(Observable observable, int bins, double start, double end) {
        Histogram histogram = histogram(observable, List.of(WALKER));

        assertThat(histogram.bins()).isEqualTo(bins);
        assertThat(histogram.edge(0)).isCloseTo(start, within(1e-5));
        assertThat(histogram.edge(1)).isCloseTo(start + (end - start) / bins, within(1e-5));
    }

    /** One track of each length from 2 to 97 frames has the density 1 / (96 · 0.25 s) in every bin but the last. */
    @Test
    void dwellBinsHoldWholeFramesFromTheShortestOn() {
        Histogram histogram = histogram(
                Observable.DWELL,
                Stream.iterate(2, frames -> frames + 1)
                        .limit(96)
                        .map(frames -> Filaments.stay(0, frames))
                        .toList());

        assertThat(histogram.edge(0)).isEqualTo(1.5 * 0.25);
        assertThat(histogram.edge(10)).isEqualTo(11.5 * 0.25);
        assertThat(histogram.edge(11)).isEqualTo(13.5 * 0.25);
        assertThat(histogram.regularBins()).isEqualTo(histogram.bins());
        for (int bin = 0; bin + 1 < histogram.bins(); bin++) {
            assertThat(histogram.density(bin)).isCloseTo(1 / 24.0, within(1e-12));
        }
    }

    /** 99 steps of 0 and one of 20 µm have the mean 0.2 and the deviation 2. */
    @Test
    void aValueBeyondSixDeviationsOnlyStretchesTheLastBin() {
        Histogram histogram =
                histogram(Observable.STEP, List.of(Filaments.stay(0, 100), Filaments.of("", Fixtures.along(50, 90))));

        assertThat(histogram.edge(47)).isCloseTo(12.2 * 47 / 48, within(1e-9));
        assertThat(histogram.edge(48)).isEqualTo(20);
        assertThat(histogram.regularBins()).isEqualTo(47);
        assertThat(histogram(Observable.STEP, List.of(Filaments.stay(0, 3))).edge(1))
                .isEqualTo(1);
    }

    @Test
    void aHistogramLeavesNothingOutAndItsDensityIntegratesToOne() {
        Histogram histogram = new Histogram(new double[] {-2, 2.5, 4, 5, 5.9, 7, 8, 16}, 2, 2, 3);

        assertThat(histogram.total()).isEqualTo(8);
        assertThat(IntStream.range(0, 3).map(histogram::count)).containsExactly(2, 3, 3);
        assertThat(IntStream.range(0, 4).mapToDouble(histogram::edge)).containsExactly(-2.0, 4.0, 6.0, 16.0);
        assertThat(IntStream.range(0, 3).mapToDouble(histogram::density)).containsExactly(2 / 48.0, 3 / 16.0, 3 / 80.0);
    }
}
