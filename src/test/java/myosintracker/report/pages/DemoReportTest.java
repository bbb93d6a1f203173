package myosintracker.report.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import myosintracker.common.Wording;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Headline;
import myosintracker.testing.TrueTracks;
import org.junit.jupiter.api.Test;

class DemoReportTest {
    private static final Scene SCENE = Scene.typical().sized(256, 256, 150);
    private static final String CAUSE = "counts walking as diffusion";

    private static DemoReport report(Scene scene, Settings settings) {
        Simulation simulation = new Simulation(scene, 1);
        Result result = TrueTracks.of(simulation, 0.1).analysed(settings);
        return new DemoReport(simulation, settings, List.of(result));
    }

    @Test
    void theTruthStandsBesideTheEstimateAndWalkingExplainsTheDifference() {
        DemoReport report = report(SCENE, Settings.defaults());

        assertThat(report.text(Wording.FLAGS))
                .containsPattern(
                        "Diffusivity D \\(µm²/s\\) +0.00048 +" + report.result().estimate(Headline.DIFFUSIVITY))
                .containsPattern("D is [0-9]{2}\\.?[0-9]? times the truth by the method paper \\(whole tracks\\)")
                .contains(CAUSE)
                .doesNotContain("Your");
    }

    @Test
    void walkingIsNotBlamedForAWrongScale() {
        DemoReport report =
                report(SCENE.with(Knob.SPEED_UM_S, 0), Settings.defaults().with("pixel_size", 0.1));

        assertThat(report.result().estimate(Headline.DIFFUSIVITY).value()).isGreaterThan(5 * 0.00048);
        assertThat(report.text(Wording.FLAGS))
                .contains("Your --pixel-size may add")
                .doesNotContain(CAUSE);
    }

    @Test
    void aFigureThatWasNotMeasuredGetsNoExplanation() {
        assertThat(report(SCENE, Settings.defaults().with("min_frames", 1000)).text(Wording.FLAGS))
                .contains("D is undefined by the method paper")
                .doesNotContain(CAUSE, "NaN", "break");
    }
}
