package myosintracker.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;

class DriftEstimatorTest {
    @Test
    void walkersThatAllHeadOneWayAreNoDrift() {
        SplittableRandom random = new SplittableRandom(1);
        List<Track> tracks = new ArrayList<>();
        for (int id = 0; id < 60; id++) {
            double heading = random.nextDouble(-1, 1);
            tracks.add(new Track(
                    id,
                    IntStream.range(0, 50)
                            .mapToObj(frame -> Fixtures.spot(
                                    frame,
                                    frame * (0.1 + 1.2 * Math.cos(heading)) + 0.2 * random.nextGaussian(),
                                    frame * (-0.05 + 1.2 * Math.sin(heading)) + 0.2 * random.nextGaussian(),
                                    heading,
                                    800))
                            .toList()));
        }

        Drift drift = DriftEstimator.estimate(tracks, 50);

        assertThat(new double[] {drift.xPx(49) / 49, drift.yPx(49) / 49})
                .containsExactly(new double[] {0.1, -0.05}, within(0.02));
    }

    @Test
    void filamentsThatDriftOverTheBorderDoNotRaiseTheDiffusivity() {
        Scene scene = Scene.typical()
                .sized(160, 160, 2500)
                .with(Knob.SPEED_UM_S, 0)
                .with(Knob.STRONG_SHARE, 1)
                .with(Knob.PER_MEGAPIXEL, 100)
                .with(Knob.DRIFT_X_PX_PER_FRAME, 0.6);

        Result steadied = Pipeline.track(
                new Simulation(scene, 1).movie("drifting"),
                Settings.defaults().with("subtract_drift", true),
                RunControl.DEFAULT);

        assertThat(steadied.estimate(Headline.DIFFUSIVITY).value()).isCloseTo(0.00048, withinPercentage(10));
    }

    @Test
    void aDriftingMovieOfFreeDiffusersGivesItsDiffusivity() {
        Scene scene = Scene.typical()
                .sized(384, 384, 300)
                .with(Knob.SPEED_UM_S, 0)
                .with(Knob.DIFFUSIVITY_UM2_S, 0.002)
                .with(Knob.STRONG_SHARE, 1)
                .with(Knob.PER_MEGAPIXEL, 400)
                .with(Knob.DRIFT_X_PX_PER_FRAME, 0.4)
                .with(Knob.DRIFT_Y_PX_PER_FRAME, -0.25);
        Simulation simulation = new Simulation(scene, 1);

        Result drifting = Fixtures.analysed(simulation, 0.2, Settings.defaults());
        Result steadied = Fixtures.analysed(simulation, 0.2, Settings.defaults().with("subtract_drift", true));

        assertThat(drifting.estimate(Headline.DIFFUSIVITY).value()).isGreaterThan(0.003);
        assertThat(drifting.warnings()).anyMatch(warning -> warning.contains("--subtract-drift"));
        assertThat(steadied.estimate(Headline.DIFFUSIVITY).value()).isCloseTo(0.002, withinPercentage(5));
    }
}
