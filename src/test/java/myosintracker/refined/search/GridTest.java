package myosintracker.refined.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.common.RunControl;
import myosintracker.extraction.ExtractionRules;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.refined.learn.FirstGuess;
import myosintracker.refined.learn.ImageModelLearner;
import myosintracker.refined.learn.PixelSurvey;
import myosintracker.refined.model.GaussianRod;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.model.ShotNoise;
import myosintracker.testing.Fixtures;
import myosintracker.track.Detections;
import myosintracker.track.Measurement;
import myosintracker.track.Observations;
import myosintracker.track.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    private static final Settings REFINED = Settings.defaults().with("method", "refined");
    private static final double RIDGE = 6;

    /** Nine rods, eight widths long, in frames of an odd size. The first lies at (30.3, 29.6). */
    private static Movie rods(double widthPx, int frames) {
        return Pictures.movie(319, frames, (frame, index) -> {
            for (int i = 0; i < 9; i++) {
                Pictures.rod(frame, 30.3 + 120 * (i % 3), 29.6 + 120 * (i / 3), i, 8 * widthPx, widthPx, RIDGE);
            }
        });
    }

    private static ImageModelLearner.Learnt learnt(Movie movie, boolean isLinear) {
        return new ImageModelLearner(movie, isLinear, 5.5)
                .learn(
                        ExtractionRules.of(REFINED),
                        new FirstGuess.Assumptions(new GaussianRod(0), new ShotNoise(0), 800, false),
                        RunControl.DEFAULT);
    }

    private static double mean(List<Spot> spots, ToDoubleFunction<Spot> value) {
        return spots.stream().mapToDouble(value).average().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"1.5,true,1", "2,true,2", "3.2,true,2", "4,true,4", "4,false,1"})
    void theStepFollowsTheBlur(double widthPx, boolean isLinear, int stepPx) {
        Grid grid = learnt(rods(widthPx, 8), isLinear).grid();

        assertThat(grid.stepPx()).isEqualTo(stepPx);
        assertThat(grid.noise()).isCloseTo(1.0 / stepPx, withinPercentage(10));
    }

    @Test
    void aMovieThatIsCutOffAtEitherEndIsNotLinear() {
        Frame floored = Fixtures.noise(64, 64, 1);
        Frame saturated = Fixtures.noise(64, 64, 1);
        Pictures.map(floored, value -> Math.max(value, -1));
        Pictures.map(saturated, value -> Math.min(value, 1.5));

        assertThat(List.of(Fixtures.noise(64, 64, 1), floored, saturated))
                .map(frame -> PixelSurvey.of(Fixtures.movie(frame), 64, 1).isLinear())
                .containsExactly(true, false, false);
    }

    @Test
    void aSteepIlluminationHidesNoFaintRod() {
        List<Integer> found = Stream.of(0, 60)
                .map(hill -> Pictures.movie(256, 20, (frame, index) -> {
                    frame.add(
                            Fixtures.frame(256, 256, (x, y) -> Math.exp(-Point2D.distanceSq(x, y, 128, 128) / 30_000)),
                            hill);
                    IntStream.range(0, 25)
                            .forEach(i -> Pictures.rod(
                                    frame, 28 + 50 * (i % 5), 28 + 50 * (i / 5), i + 0.3 * index, 14, 2, 1.3));
                }))
                .map(movie -> Stages.detector(REFINED)
                        .detect(movie, RunControl.DEFAULT)
                        .spots()
                        .size())
                .toList();

        assertThat(found.get(0)).isBetween(450, 510);
        assertThat(found.get(1)).isCloseTo(found.get(0), withinPercentage(4));
    }

    @Test
    void aGridIsGivenUpWhereTheRodsComeOutSharperThanItsPixels() {
        ImageModel camera = learnt(rods(2, 8), false).model();
        ImageModel withSharpSpecks = camera.withSpecks(ShapePrior.speck(1.2, 50), 1);
        Grid grid = new Grid(2, 0.5);

        assertThat(grid.isTooCoarseFor(grid.of(camera))).isFalse();
        assertThat(grid.isTooCoarseFor(grid.of(withSharpSpecks))).isTrue();
        assertThat(Grid.coarsest(withSharpSpecks, 64, List.of(new double[] {0.5, 0.25})))
                .isEqualTo(Grid.CAMERA);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 4})
    void theSignalToNoiseIsThatOfTheCamerasPixels(double widthPx) {
        Movie movie = rods(widthPx, 20);
        Frame[] saturated = IntStream.range(0, 20).mapToObj(movie::frame).toArray(Frame[]::new);
        Arrays.stream(saturated).forEach(frame -> Arrays.fill(frame.row(315), 300, 310, 12));
        Observations camera = Stages.detector(REFINED)
                .detect(Fixtures.movie(saturated), RunControl.DEFAULT)
                .observations();

        Observations coarse =
                Stages.detector(REFINED).detect(movie, RunControl.DEFAULT).observations();

        assertThat(camera.saturatedShare()).isPositive();
        assertThat(coarse.signalToNoise()).isCloseTo(camera.signalToNoise(), withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 2, 4})
    void allComesBackInTheCamerasPixelsAndUnits(double widthPx) {
        Detections found = Stages.detector(REFINED).detect(rods(widthPx, 60), RunControl.DEFAULT);
        List<Spot> spots = found.spots();
        double lengthPx = 8 * widthPx;
        double energy = RIDGE * RIDGE * Math.sqrt(Math.PI) * widthPx * (lengthPx - 2 * widthPx / Math.sqrt(Math.PI));
        ToDoubleFunction<Spot> dx = spot -> Math.IEEEremainder(spot.xPx() - 30.3, 120);
        ToDoubleFunction<Spot> dy = spot -> Math.IEEEremainder(spot.yPx() - 29.6, 120);
        ToDoubleFunction<Spot> across = spot ->
                dy.applyAsDouble(spot) * Math.cos(spot.axisRad()) - dx.applyAsDouble(spot) * Math.sin(spot.axisRad());
        double acrossErrorPx = Math.sqrt(mean(spots, spot -> Math.pow(across.applyAsDouble(spot), 2)));

        assertThat(spots).hasSize(9 * 60);
        assertThat(new double[] {mean(spots, dx), mean(spots, dy)}).containsExactly(new double[2], within(0.03));
        assertThat(mean(spots, spot -> spot.get(Measurement.LENGTH_PX))).isCloseTo(lengthPx, withinPercentage(2));
        assertThat(mean(spots, Spot::bPx)).isCloseTo(widthPx, withinPercentage(2));
        assertThat(mean(spots, Spot::contrast)).isCloseTo(RIDGE, withinPercentage(3));
        assertThat(mean(spots, Spot::integratedContrast))
                .isCloseTo(RIDGE * Math.sqrt(2 * Math.PI) * widthPx * lengthPx, withinPercentage(3));
        // The least error that the camera's pixels allow.
        assertThat(acrossErrorPx).isCloseTo(Math.sqrt(2 / energy) * widthPx, withinPercentage(10));
        assertThat(mean(spots, spot -> spot.get(Measurement.ACROSS_ERROR_PX)))
                .isCloseTo(acrossErrorPx, withinPercentage(12));
        assertThat(found.observations().lengthPx()).isCloseTo(lengthPx, withinPercentage(3));
        assertThat(found.observations().widthPx()).isCloseTo(widthPx, withinPercentage(3));
    }
}
