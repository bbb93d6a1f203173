package myosintracker.report.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import myosintracker.common.Wording;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Headline;
import myosintracker.testing.TrueTracks;
import myosintracker.workflow.Demo;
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
                .containsPattern("Why they differ: paper " + CAUSE + ", so its D is [0-9]{2}\\.?[0-9]? times the truth")
                .doesNotContain("may add");
    }

    @Test
    void theChosenMethodLeadsAndTheTrueRunLengthIsWhatItsTrueTracksGive() {
        Simulation simulation = new Simulation(Scene.typical(), 2);
        Settings refined = Demo.settings();
        Result ofPaper = TrueTracks.of(simulation, 0.1).analysed(Settings.defaults());
        Result ofRefined = TrueTracks.of(simulation, 0.1).analysed(refined);

        DemoReport report = new DemoReport(simulation, refined, List.of(ofPaper, ofRefined));

        assertThat(report.result()).isSameAs(ofRefined);
        String text = report.text(Wording.FLAGS);
        assertThat(text).containsPattern("Truth +refined +paper").containsOnlyOnce("Mean dwell time");
        assertThat(Double.parseDouble(text.replaceFirst("(?s).*Run length \\(µm\\) +(\\S+).*", "$1")))
                .isCloseTo(ofRefined.estimate(Headline.RUN_LENGTH).value(), withinPercentage(10));
        assertThat(new DemoReport(simulation, Settings.defaults(), List.of(ofRefined, ofPaper)).text(Wording.FLAGS))
                .containsPattern("Truth +paper +refined");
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
                .containsPattern("Diffusivity D \\(µm²/s\\) +0.00048 +undefined")
                .doesNotContain(CAUSE, "NaN", "break");
    }
}
