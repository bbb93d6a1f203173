package myosintracker.statistics.dwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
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
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurvivalTest {
    private static final Settings REFINED = Settings.defaults().with("method", "refined");

    private static Track stay(int first, int last) {
        return new Track(
                first,
                IntStream.rangeClosed(first, last)
                        .mapToObj(frame -> Fixtures.spot(frame, 20 + 10 * (first % 7), 50))
                        .toList());
    }

    @Test
    void cutTracksAreCensoredNotDropped() {
        // There from the start; three whole events of 2, 4 and 4 frames; one watched for 3 frames before the end.
        List<Track> tracks = List.of(stay(0, 4), stay(1, 2), stay(2, 5), stay(3, 6), stay(6, 9));

        Result result = Pipeline.analyse(tracks, Fixtures.info(100, 100, 10), REFINED, RunControl.DEFAULT);

        assertThat(result.statistics().survival().curve().stream()
                        .map(step -> List.of(
                                step.atRisk(), step.ended(), step.surviving().value())))
                .containsExactly(List.of(4, 1, 0.75), List.of(2, 2, 0.0));
        assertThat(result.estimate(Headline.MEAN_DWELL).value())
                .isCloseTo(0.2 * (1 + (4 + 1 + 3 + 3 + 2) / 4.0), within(1e-9));
    }

    @Test
    void aSingleExponentialThatFitsBadlyIsAsUncertainAsTheMean() {
        Result result = Fixtures.analysed(new Simulation(Scene.typical().sized(500, 500, 400), 1), 0.1, REFINED);

        assertThat(result.statistics()
                        .survival()
                        .fit()
                        .estimates()
                        .get("one_exponential_time_s")
                        .standardError())
                .isCloseTo(result.estimate(Headline.MEAN_DWELL).standardError(), withinPercentage(20));
    }

    @ParameterizedTest
    @CsvSource({"0,1,one_exponential_time_s", "0.2,2,two_exponential_short_time_s"})
    void theRightNumberOfExponentialsIsChosen(double strongShare, int components, String shortTime) {
        Scene scene = Scene.typical()
                .sized(500, 500, 200)
                .with(Knob.STRONG_SHARE, strongShare)
                .with(Knob.SPEED_UM_S, 0);

        ExponentialFit fit = Fixtures.analysed(new Simulation(scene, 1), 0.1, REFINED)
                .statistics()
                .survival()
                .fit();

        assertThat(fit.preferredComponents()).isEqualTo(components);
        assertThat(fit.estimates().get(shortTime).value()).isCloseTo(0.7, withinPercentage(12));
    }
}
