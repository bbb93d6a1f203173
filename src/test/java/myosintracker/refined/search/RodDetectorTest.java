package myosintracker.refined.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.refined.model.GaussianRod;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Shape;
import myosintracker.refined.model.Stamp;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.testing.Fixtures;
import myosintracker.track.Detections;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RodDetectorTest {
    private static final Settings REFINED = Settings.defaults().with("method", "refined");

    private static Detections detect(Movie movie) {
        return Stages.detector(REFINED).detect(movie, RunControl.DEFAULT);
    }

    private static double mean(List<Spot> spots, ToDoubleFunction<Spot> value) {
        return spots.stream().mapToDouble(value).average().orElseThrow();
    }

    /** Rods of 15 px, blurred by 2 px, that peak at 7 times the noise. Each is x, y and angle. */
    private static Frame rods(Frame frame, double[]... poses) {
        for (double[] pose : poses) {
            double[] values = {pose[0], pose[1], pose[2], Math.log(15), Math.log(35), Math.log(2), 0};
            new GaussianRod(0)
                    .painter()
                    .paint(values, new Rectangle(frame.width(), frame.height()))
                    .addTo(frame, 1);
        }
        return frame;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void eachSlopeIsThePicturesDerivative(int parameter) {
        double[] values = {30.2, 29.7, 0.6, Math.log(15), Math.log(35), Math.log(2), 0.01};
        double[] step = new double[Parameter.COUNT];
        step[parameter] = parameter == Parameter.BEND ? 0.002 : parameter < Parameter.ANGLE ? 0.1 : 0.02;
        Frame difference = new Frame(60, 60);
        Rectangle bounds = new Rectangle(60, 60);
        new GaussianRod(0).painter().paint(Rod.moved(values, step, 0), bounds).addTo(difference, 1);
        new GaussianRod(0)
                .painter()
                .paint(Rod.moved(values, Arrays.stream(step).map(part -> -part).toArray(), 0), bounds)
                .addTo(difference, -1);
        Shape.Painter painter = new GaussianRod(0).painter();
        Stamp stamp = painter.paint(values, bounds);
        float[] change = new float[stamp.values.length];
        stamp.gather(difference, 0, 0, change);

        float[] slope = painter.slopes()[parameter];
        double norm = Stamp.dot(slope, slope, change.length);

        assertThat(Stamp.dot(change, slope, change.length) / norm).isCloseTo(2 * step[parameter], withinPercentage(3));
        assertThat(Stamp.dot(change, change, change.length) / norm)
                .isCloseTo(4 * step[parameter] * step[parameter], withinPercentage(10));
    }

    @Test
    void aFilamentThatLandsAcrossAnotherComesApart() {
        Frame[] frames = new Frame[12];
        Arrays.setAll(
                frames,
                index -> rods(
                        Fixtures.noise(160, 128, index),
                        new double[] {30, 30, 0},
                        new double[] {120, 40, 1},
                        new double[] {40, 100, 2},
                        new double[] {100, 90, 0.3}));
        IntStream.range(6, 12).forEach(index -> rods(frames[index], new double[] {102, 91, 1.3}));

        List<Spot> crossing = detect(Fixtures.movie(frames)).spots().stream()
                .filter(spot -> spot.frame() == 8 && spot.blended())
                .sorted(Comparator.comparingDouble(Spot::axisRad))
                .toList();

        assertThat(crossing.stream()
                        .flatMapToDouble(spot -> DoubleStream.of(spot.xPx(), spot.yPx(), 10 * spot.axisRad()))
                        .toArray())
                .containsExactly(new double[] {100, 90, 3, 102, 91, 13}, within(0.8));
    }

    @Test
    void lengthMassAndErrorsAreAsStated() {
        Frame[] frames = new Frame[150];
        Arrays.setAll(
                frames,
                index -> rods(Fixtures.noise(96, 96, index), new double[] {30.3, 30, 0}, new double[] {65.3, 70, 0}));

        List<Spot> spots = detect(Fixtures.movie(frames)).spots();

        assertThat(spots).hasSize(300);
        assertThat(mean(spots, spot -> spot.get(Measurement.LENGTH_PX))).isCloseTo(15, withinPercentage(3));
        assertThat(mean(spots, Spot::integratedContrast)).isCloseTo(15 * 35, withinPercentage(4));
        assertThat(Samples.standardDeviation(spots.stream()
                        .mapToDouble(spot ->
                                (spot.xPx() - (spot.xPx() < 50 ? 30.3 : 65.3)) / spot.get(Measurement.ALONG_ERROR_PX))
                        .toArray()))
                .isCloseTo(1, within(0.2));
        assertThat(Samples.standardDeviation(spots.stream()
                        .mapToDouble(spot -> spot.axisRad() / spot.get(Measurement.AXIS_ERROR_RAD))
                        .toArray()))
                .isCloseTo(1, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"1.2,9", "3,24"})
    void thePointSpreadIsLearnt(double sigmaPx, double lengthPx) {
        Scene scene = Scene.typical()
                .sized(256, 256, 12)
                .with(Knob.PSF_SIGMA_PX, sigmaPx)
                .with(Knob.LENGTH_PX, lengthPx);

        assertThat(detect(new Simulation(scene, 4).movie("")).psfSigmaPx()).isCloseTo(sigmaPx, withinPercentage(6));
    }

    @Test
    void strongSpeckleAloneHoldsNoFilaments() {
        Movie blank = new Simulation(
                        Scene.typical()
                                .sized(256, 256, 20)
                                .with(Knob.PER_MEGAPIXEL, 0)
                                .with(Knob.SPECKLE, 4),
                        5)
                .movie("");

        assertThat(Stages.detector(Settings.defaults())
                        .detect(blank, RunControl.DEFAULT)
                        .spots())
                .hasSizeGreaterThan(100);
        assertThat(detect(blank).spots()).isEmpty();
    }

    @Test
    void aMaskedStripeDoesNotMoveARod() {
        Frame[] frames = new Frame[20];
        for (int index = 0; index < frames.length; index++) {
            frames[index] = rods(Fixtures.noise(96, 96, index), new double[] {40, 40, 0}, new double[] {70, 75, 1});
            Arrays.fill(frames[index].row(41), Float.NaN);
        }

        List<Spot> spots = detect(Fixtures.movie(frames)).spots().stream()
                .filter(spot -> spot.yPx() < 60)
                .toList();

        assertThat(spots).hasSize(20);
        assertThat(mean(spots, Spot::yPx)).isCloseTo(40, within(0.08));
    }
}
