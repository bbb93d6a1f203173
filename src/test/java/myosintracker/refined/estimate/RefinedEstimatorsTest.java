package myosintracker.refined.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.testing.TrueTracks;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The refined estimates against known truth, where their assumptions are strained. */
class RefinedEstimatorsTest {
    private static final Settings REFINED = Settings.defaults().with("method", "refined");
    private static final double STEP_PX = 0.4;
    private static final double TRUE_UM2_S = Math.pow(STEP_PX * Scene.PIXEL_UM, 2) / (2 * Scene.FRAME_S);

    /** A random walk whose points err as they state, and whose length drifts by {@code growthPx} a frame. */
    private static Track walk(
            int id, int frames, IntToDoubleFunction errorPx, double growthPx, SplittableRandom random) {
        List<Spot> spots = new ArrayList<>();
        double xPx = 250;
        double yPx = 250;
        double lengthPx = 15;
        for (int frame = 0; frame < frames; frame++) {
            xPx += STEP_PX * random.nextGaussian();
            yPx += STEP_PX * random.nextGaussian();
            lengthPx += growthPx * random.nextGaussian();
            double sigmaPx = errorPx.applyAsDouble(frame);
            spots.add(new Spot(
                    frame,
                    xPx + sigmaPx * random.nextGaussian(),
                    yPx + sigmaPx * random.nextGaussian(),
                    3.5,
                    2,
                    random.nextGaussian() / 5,
                    1,
                    100,
                    false,
                    Measurements.ofFit(lengthPx + 2 * sigmaPx * random.nextGaussian(), sigmaPx, sigmaPx, 0.03)));
        }
        return new Track(id, spots);
    }

    private static double diffusivityUm2S(List<Track> tracks) {
        return Pipeline.analyse(tracks, Fixtures.info(500, 500, 100), REFINED, RunControl.DEFAULT)
                .estimate(Headline.DIFFUSIVITY)
                .value();
    }

    @Test
    void noisyTwoFrameTracksDoNotRaiseD() {
        SplittableRandom random = new SplittableRandom(1);
        List<Track> tracks = IntStream.range(0, 6000)
                .mapToObj(
                        id -> id % 3 == 0 ? walk(id, 8, frame -> 0.3, 0, random) : walk(id, 2, frame -> 0.6, 0, random))
                .toList();
        assertThat(diffusivityUm2S(tracks)).isCloseTo(TRUE_UM2_S, withinPercentage(6));
    }

    @Test
    void noisyFirstAndLastFramesDoNotRaiseD() {
        SplittableRandom random = new SplittableRandom(2);
        List<Track> tracks = IntStream.range(0, 5000)
                .mapToObj(id -> walk(id, 5, frame -> frame % 4 == 0 ? 0.5 : 0.2, 0, random))
                .toList();
        assertThat(diffusivityUm2S(tracks)).isCloseTo(TRUE_UM2_S, withinPercentage(6));
    }

    @Test
    void axesThatErrByHalfARadianDoNotRaiseTheAngularDiffusivity() {
        Scene scene = Scene.typical()
                .sized(900, 900, 250)
                .with(Knob.SPEED_UM_S, 0)
                .with(Knob.ANGULAR_DIFFUSIVITY_RAD2_S, 0.1);
        Result result = TrueTracks.of(new Simulation(scene, 1), 0.2, 0.45).analysed(REFINED);
        assertThat(result.estimate(Headline.ANGULAR_DIFFUSIVITY).value()).isCloseTo(0.1, withinPercentage(20));
    }

    @Test
    void lengthsThatTrulyChangeDoNotLowerD() {
        SplittableRandom random = new SplittableRandom(3);
        List<Track> tracks = IntStream.range(0, 1500)
                .mapToObj(id -> walk(id, 10, frame -> 0.25, 0.6, random))
                .toList();
        assertThat(diffusivityUm2S(tracks)).isCloseTo(TRUE_UM2_S, withinPercentage(7));
    }

    /** Left in, these errors would raise D by 40% and Dθ by 20%. */
    @Test
    void errorsThatLastDoNotRaiseTheDiffusivities() {
        Scene scene = Scene.typical()
                .sized(600, 600, 250)
                .with(Knob.SPEED_UM_S, 0)
                .with(Knob.ANGULAR_DIFFUSIVITY_RAD2_S, 0.02);
        Result result = TrueTracks.of(new Simulation(scene, 1), 0.5, 0.08)
                .lasting(0.8, 4)
                .analysed(REFINED);
        assertThat(result.estimate(Headline.DIFFUSIVITY).value()).isCloseTo(0.00048, withinPercentage(10));
        assertThat(result.estimate(Headline.ANGULAR_DIFFUSIVITY).value()).isCloseTo(0.02, withinPercentage(10));
    }

    @ParameterizedTest
    @CsvSource({"0.2,0,5", "0.2,0.15,5", "0.07,0,12"})
    void theRunLengthIsRightForSlowWalksAndAcrossGaps(double speedUmS, double missingShare, double percent) {
        Scene scene = Scene.typical().sized(500, 500, 250).with(Knob.SPEED_UM_S, speedUmS);
        TrueTracks truth = TrueTracks.of(new Simulation(scene, 4), 0.2);
        SplittableRandom random = new SplittableRandom(4);
        List<Track> tracks = new ArrayList<>();
        double walkedUm = 0;
        int ends = 0;
        for (Track track : truth.tracks()) {
            int last = track.size() - 1;
            tracks.add(new Track(
                    track.id(),
                    IntStream.rangeClosed(0, last)
                            .filter(point -> point == 0 || point == last || random.nextDouble() >= missingShare)
                            .mapToObj(track::spot)
                            .toList()));
            for (int point = 0; point < last; point++) {
                TrueSpot now = truth.truth(track, point);
                Spot next = track.spot(point + 1);
                if (now.processive()
                        && next.frame() < scene.frames() - 1
                        && truth.movie().borderDistancePx(next.xPx(), next.yPx()) > 6) {
                    walkedUm += now.stridePx() * scene.pixelUm();
                    ends += point + 1 == last || !truth.truth(track, point + 1).processive() ? 1 : 0;
                }
            }
        }
        assertThat(Pipeline.analyse(tracks, truth.movie(), REFINED, RunControl.DEFAULT)
                        .estimate(Headline.RUN_LENGTH)
                        .value())
                .isCloseTo(walkedUm / ends, withinPercentage(percent));
    }

    /** Going to and fro is the error's signature, taken further than any error could. */
    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void aNegativeDIsNeverGiven(String method) {
        SplittableRandom random = new SplittableRandom(5);
        List<Track> tracks = IntStream.range(0, 20)
                .mapToObj(id -> new Track(
                        id,
                        IntStream.range(0, 30)
                                .mapToObj(frame -> Fixtures.spot(
                                        frame,
                                        50 + frame % 2 * 2 + 0.1 * random.nextGaussian(),
                                        20 + 20 * id,
                                        random.nextGaussian() / 2 + frame,
                                        800))
                                .toList()))
                .toList();
        Estimate estimate = Pipeline.analyse(
                        tracks,
                        Fixtures.info(500, 500, 100),
                        Settings.defaults().with("method", method),
                        RunControl.DEFAULT)
                .estimate(Headline.DIFFUSIVITY);
        assertThat(estimate.isDefined()).isFalse();
        assertThat(estimate.reason()).startsWith("too small to measure: at most ");
    }
}
