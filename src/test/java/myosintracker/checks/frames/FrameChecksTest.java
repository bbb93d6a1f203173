package myosintracker.checks.frames;

import static myosintracker.checks.Verdicts.PAPER;
import static myosintracker.checks.Verdicts.REFINED;
import static myosintracker.checks.Verdicts.finding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import myosintracker.checks.Finding;
import myosintracker.checks.Verdicts;
import myosintracker.common.RunControl;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Departure;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Headline;
import org.junit.jupiter.api.Test;

/** The checks on pixels. */
class FrameChecksTest {
    private static final Scene SCENE = Scene.typical().sized(256, 256, 100);

    private static Movie movie(Scene scene, long seed) {
        return new Simulation(scene, seed).movie("movie");
    }

    private static List<Finding> findings(Movie movie, Settings settings) {
        return Pipeline.analyse(List.of(), movie, settings, RunControl.DEFAULT).findings().stream()
                .filter(Finding::neededMovie)
                .toList();
    }

    private static List<String> failed(Movie movie, Settings settings) {
        return findings(movie, settings).stream()
                .filter(finding -> !finding.passed())
                .map(Finding::key)
                .toList();
    }

    private static Movie lessTimes(Movie movie, float factor, Movie other) {
        return Movie.of(movie.info(), () -> (index, into) -> {
            Frame first = movie.frame(index);
            Frame second = other.frame(index);
            for (int y = 0; y < into.height(); y++) {
                for (int x = 0; x < into.width(); x++) {
                    into.row(y)[x] = first.row(y)[x] - factor * second.row(y)[x];
                }
            }
        });
    }

    @Test
    void aCleanMoviePassesThemAll() {
        assertThat(findings(movie(SCENE, 1), PAPER))
                .allMatch(Finding::passed)
                .allMatch(Finding::neededMovie)
                .extracting(Finding::key)
                .contains("polarity", "mixed_polarity", "averaged_frames", "hot_pixels", "clipped_background");
    }

    @Test
    void brightRingsLastingSpeckleAndSharpFilamentsAreNoFaults() {
        assertThat(failed(movie(SCENE.with(Knob.RINGS, 1).with(Knob.SIGNAL_TO_NOISE, 40), 1), PAPER))
                .isEmpty();
        assertThat(failed(movie(SCENE.with(Departure.LASTING_SPECKLE), 1), PAPER))
                .isEmpty();
        assertThat(failed(movie(SCENE.with(Departure.COARSE).with(Knob.SIGNAL_TO_NOISE, 60), 1), PAPER))
                .isEmpty();
    }

    @Test
    void aRunningMeanOfThreeSharesTwoThirdsOfTheNoise() {
        Finding finding = finding(findings(movie(SCENE.with(Departure.AVERAGED), 1), REFINED), "averaged_frames");
        assertThat(finding.passed()).isFalse();
        assertThat(finding.measures().get(0).value()).isCloseTo(2 / 3.0, within(0.05));
    }

    @Test
    void framesThatAreSavedTwiceAreFound() {
        Movie whole = movie(SCENE, 1);
        Movie doubled =
                Movie.of(whole.info(), () -> (index, into) -> whole.reader().read(index / 2, into));
        assertThat(failed(doubled, REFINED)).containsExactly("repeated_frames", "averaged_frames");
    }

    @Test
    void hotPixelsAreNamedAndClippingIsAFaultForThePublishedMethodOnly() {
        Movie hot = movie(SCENE.with(Departure.HOT_PIXELS), 1);
        Movie clipped = movie(SCENE.with(Departure.CLIPPED).with(Knob.FLOOR, 2.5), 1);
        assertThat(failed(hot, PAPER)).containsExactly("hot_pixels");
        assertThat(failed(clipped, PAPER)).containsExactly("clipped_background");

        assertThat(failed(clipped, REFINED)).isEmpty();
    }

    @Test
    void lightThatNoRodExplainsIsDoubted() {
        Scene small = SCENE.sized(160, 160, 24).with(Knob.PER_MEGAPIXEL, 500);
        Movie withDarkRods = lessTimes(movie(small, 1), 1, movie(small.with(Knob.PER_MEGAPIXEL, 250), 2));
        Verdicts.assertFails(
                Pipeline.track(withDarkRods, REFINED, RunControl.DEFAULT), "unexplained_light", Headline.DIFFUSIVITY);
        Movie withRings = movie(small.with(Knob.RINGS, 1).with(Knob.SIGNAL_TO_NOISE, 14), 1);
        Verdicts.assertPasses(Pipeline.track(withRings, REFINED, RunControl.DEFAULT), "unexplained_light");
    }

    @Test
    void theWrongSignIsToldFromAMixedOne() {
        Scene bright = SCENE.with(Knob.SIGNAL_TO_NOISE, 12);
        assertThat(failed(movie(bright, 1).negated(), PAPER)).containsExactly("polarity");
        assertThat(failed(lessTimes(movie(bright, 1), 1, movie(bright.with(Knob.PER_MEGAPIXEL, 80), 2)), PAPER))
                .containsExactly("mixed_polarity");
    }
}
