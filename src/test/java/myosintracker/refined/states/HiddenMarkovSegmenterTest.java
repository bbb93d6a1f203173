package myosintracker.refined.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.track.MotionState;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HiddenMarkovSegmenterTest {
    private static final Settings REFINED = Settings.defaults().with("method", "refined");

    @Test
    void statesAndHeadsAreFoundWithHonestProbabilities() {
        Simulation simulation = new Simulation(Scene.typical().sized(400, 400, 200), 3);
        double brier = 0;
        double expectedBrier = 0;
        int right = 0;
        int spots = 0;
        for (Filament filament :
                Fixtures.analysed(simulation, 0.3, REFINED).analysis().filaments()) {
            List<TrueSpot> event = simulation.events().get(filament.track().id());
            for (int point = 0; point < filament.motion().size(); point++) {
                TrueSpot truth =
                        event.get(filament.track().frame(point) - event.get(0).frame());
                double probability = filament.motion().probability(MotionState.PROCESSIVE, point);
                brier += Math.pow(probability - (truth.processive() ? 1 : 0), 2);
                expectedBrier += probability * (1 - probability);
                right += filament.motion().isProcessive(point) == truth.processive() ? 1 : 0;
                spots++;
                if (filament.motion().headProbability() > 0.9999) {
                    assertThat(Math.cos(filament.motion().orientationRad(point) - truth.orientationRad()))
                            .isPositive();
                }
            }
        }
        assertThat((double) right / spots).isGreaterThan(0.94);
        assertThat(brier).isCloseTo(expectedBrier, withinPercentage(25));
    }

    @ParameterizedTest
    @CsvSource({"0,0", "1,0", "0,0.3"})
    void nothingWalksInADiffusiveMovieBlurredOrDrifting(double exposure, double driftPx) {
        Scene scene = Scene.typical()
                .sized(256, 256, 100)
                .with(Knob.SPEED_UM_S, 0)
                .with(Knob.DIFFUSIVITY_UM2_S, 0.004)
                .with(Knob.EXPOSURE, exposure)
                .with(Knob.DRIFT_X_PX_PER_FRAME, driftPx);

        Result result = Pipeline.track(new Simulation(scene, 2).movie(""), REFINED, RunControl.DEFAULT);

        assertThat(result.estimate(Headline.PROCESSIVE_FRACTION).value()).isZero();
        assertThat(result.estimate(Headline.PROCESSIVE_SPEED).reason()).contains("processive stretch");
    }

    @Test
    void spotsWithoutAxesAreRefused() {
        Track round =
                new Track(0, List.of(Fixtures.spot(0, 1, 1, Double.NaN, 800), Fixtures.spot(1, 2, 1, Double.NaN, 800)));

        assertThatThrownBy(() -> new HiddenMarkovSegmenter(List.of(round), Fixtures.info(9, 9, 2))
                        .segment(List.of(round), RunControl.DEFAULT))
                .hasMessageContaining("--method paper");
    }
}
