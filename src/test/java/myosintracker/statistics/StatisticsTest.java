package myosintracker.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.common.Workers;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.curves.LagCurves.Curve;
import myosintracker.testing.Fixtures;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static final int EXPERIMENTS = 60;
    /** Of 60 intervals at 95%, fewer than this cover the truth once in 1400 times. */
    private static final int FEWEST_COVERING = 51;

    private static Result straightTracks(int count, int frames) {
        List<Track> tracks = IntStream.range(0, count)
                .mapToObj(id -> new Track(
                        id,
                        IntStream.range(0, frames)
                                .mapToObj(frame -> Fixtures.spot(frame, 20 + 2 * frame, 50 * id + 20))
                                .toList()))
                .toList();
        return Pipeline.analyse(tracks, Fixtures.info(500, 500, 100), Settings.defaults(), RunControl.DEFAULT);
    }

    private static void assertCovered(List<Result> results, Function<Result, Estimate> figure, double truth) {
        List<Estimate> estimates = results.stream().map(figure).toList();
        assertThat(estimates.stream().filter(estimate -> estimate.low() <= truth && truth <= estimate.high()))
                .hasSizeGreaterThanOrEqualTo(FEWEST_COVERING);
        assertThat(Samples.mean(Samples.defined(estimates, Estimate::standardError)))
                .isCloseTo(
                        Samples.standardDeviation(Samples.defined(estimates, Estimate::value)), withinPercentage(35));
    }

    private static List<Result> experiments(Scene scene, Settings settings, double errorPx) {
        return Workers.map(
                EXPERIMENTS, 0, 0, () -> seed -> Fixtures.analysed(new Simulation(scene, seed), errorPx, settings));
    }

    @Test
    void straightWalkersGiveTheirFiguresExactly() {
        Result result = straightTracks(3, 15);

        assertThat(result.estimate(Headline.MEAN_DWELL).value()).isCloseTo(3, within(1e-9));
        assertThat(result.estimate(Headline.PROCESSIVE_SPEED).value()).isCloseTo(0.34, within(1e-9));
        // A line through k² at k = 1 to 10 has the slope 11.
        assertThat(result.estimate(Headline.DIFFUSIVITY).value()).isCloseTo(11 * 0.068 * 0.068 / 0.2 / 4, within(1e-9));
        assertThat(result.statistics().curves(State.ALL).pairs(Curve.MSD, 4)).isEqualTo(3 * 11);
    }

    @Test
    void aLagWithoutDataIsUndefined() {
        Result result = straightTracks(3, 6);

        assertThat(result.statistics().curves(State.ALL).mean(Curve.MSD, 5)).isPositive();
        assertThat(result.statistics().curves(State.ALL).mean(Curve.MSD, 6)).isNaN();
        assertThat(result.estimate(Headline.DIFFUSIVITY).reason())
                .isEqualTo("needs 3 tracks with more than 10 frames, found 0");
    }

    @Test
    void twoTracksGiveAReasonAndNoNumber() {
        assertThat(straightTracks(2, 15).estimate(Headline.MEAN_DWELL))
                .hasToString("undefined (needs 3 tracks with a value, found 2)");
    }

    @Test
    void anEstimateShowsTheDigitsThatItsErrorSupports() {
        assertThat(new Estimate(0.30997, 0.014, 0, 0, 9, "")).hasToString("0.310 ± 0.014");
        assertThat(new Estimate(1083.1, 250, 0, 0, 9, "")).hasToString("1080 ± 250");
    }

    @Test
    void publishedIntervalsCoverTheTruthAtTheirRate() {
        Scene scene = Scene.typical()
                .sized(3000, 3000, 250)
                .with(Knob.PER_MEGAPIXEL, 1.5)
                .with(Knob.SPEED_UM_S, 0)
                .with(Knob.STRONG_SHARE, 0)
                .with(Knob.WEAK_DWELL_S, 1.5);
        List<Result> results = experiments(scene, Settings.defaults(), 0.2);

        assertCovered(results, result -> result.estimate(Headline.DIFFUSIVITY), 0.00048);
        assertCovered(results, result -> result.estimate(Headline.ANGULAR_DIFFUSIVITY), 0.15);
        assertCovered(results, result -> result.estimate(Headline.MEAN_DWELL), scene.meanDwellS());
    }

    @Test
    void thePublishedSpeedCoversThatOfSteadyWalkers() {
        Scene scene = Scene.typical()
                .sized(3000, 3000, 150)
                .with(Knob.PER_MEGAPIXEL, 3)
                .with(Knob.SPEED_UM_S, 0.6)
                .with(Knob.DIFFUSIVITY_UM2_S, 1e-5)
                .with(Knob.STRONG_SHARE, 1)
                .with(Knob.STRONG_DWELL_S, 2)
                .with(Knob.STATE_LIFE_S, 1e9);

        assertCovered(
                experiments(scene, Settings.defaults(), 0), result -> result.estimate(Headline.PROCESSIVE_SPEED), 0.6);
    }

    /** The field is small and the movie short, so that many tracks are cut. */
    @Test
    void refinedIntervalsCoverTheTruthAtTheirRate() {
        Scene scene = Scene.typical().sized(300, 300, 100).with(Knob.PER_MEGAPIXEL, 400);
        List<Result> results = experiments(scene, Settings.defaults().with("method", "refined"), 0.2);

        assertCovered(results, result -> result.estimate(Headline.DIFFUSIVITY), 0.00048);
        assertCovered(results, result -> result.estimate(Headline.ANGULAR_DIFFUSIVITY), 0.15);
        assertCovered(results, result -> result.estimate(Headline.PROCESSIVE_SPEED), 0.2);
        assertCovered(results, result -> result.estimate(Headline.MEAN_DWELL), scene.meanDwellS());
        assertCovered(
                results,
                result -> result.statistics().survival().fit().estimates().get("two_exponential_long_time_s"),
                5);
    }

    @Test
    void aFewWrongLinksDoNotRaiseTheRefinedDiffusivity() {
        SplittableRandom random = new SplittableRandom(1);
        List<Track> tracks = new ArrayList<>();
        for (int id = 0; id < 400; id++) {
            List<Spot> spots = new ArrayList<>();
            double xPx = 250;
            double yPx = 250;
            for (int frame = 0; frame < 20; frame++) {
                xPx += 0.4 * random.nextGaussian() + (id % 5 == 0 && frame == 10 ? 6 : 0);
                yPx += 0.4 * random.nextGaussian();
                spots.add(Fixtures.spot(frame, xPx, yPx));
            }
            tracks.add(new Track(id, spots));
        }

        Result result = Pipeline.analyse(
                tracks,
                Fixtures.info(500, 500, 100),
                Settings.defaults().with("method", "refined"),
                RunControl.DEFAULT);

        assertThat(result.estimate(Headline.DIFFUSIVITY).value())
                .isCloseTo(Math.pow(0.4 * 0.034, 2) / (2 * 0.2), withinPercentage(8));
    }

    @Test
    void pooledEvidenceIsThatOfAllTracks() {
        Estimate pooled = straightTracks(3, 10)
                .statistics()
                .evidence(Headline.MEAN_DWELL)
                .plus(straightTracks(6, 25).statistics().evidence(Headline.MEAN_DWELL))
                .estimate();

        assertThat(pooled.value()).isCloseTo((3 * 2.0 + 6 * 5.0) / 9, within(1e-9));
        assertThat(pooled.tracks()).isEqualTo(9);
    }
}
