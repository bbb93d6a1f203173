package myosintracker.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import myosintracker.common.Angles;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.simulation.TrueSpot;
import myosintracker.track.Spot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrueTracksTest {
    private static double covariance(TrueTracks tracks, int lag, ToDoubleBiFunction<Spot, TrueSpot> error) {
        return tracks.tracks().stream()
                .flatMapToDouble(track -> IntStream.range(lag, track.size())
                        .mapToDouble(point -> error.applyAsDouble(track.spot(point), tracks.truth(track, point))
                                * error.applyAsDouble(track.spot(point - lag), tracks.truth(track, point - lag))))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0,0,1", "0,1,0", "0.6,0,1", "0.6,1,0.491", "0.6,5,0.221"})
    void errorsHaveTheStatedSizeAndMemory(double lastingShare, int lag, double correlation) {
        TrueTracks tracks = TrueTracks.of(new Simulation(Scene.typical().sized(800, 800, 200), 1), 0.5, 0.1)
                .lasting(lastingShare, 5);

        assertThat(covariance(tracks, lag, (spot, truth) -> (spot.xPx() - truth.xPx()) / 0.5))
                .isCloseTo(correlation, within(0.04));
        assertThat(covariance(
                        tracks, lag, (spot, truth) -> Angles.wrapAxis(spot.axisRad() - truth.orientationRad()) / 0.1))
                .isCloseTo(correlation, within(0.04));
    }
}
